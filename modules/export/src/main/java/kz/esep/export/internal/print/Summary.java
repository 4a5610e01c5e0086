package kz.esep.export.internal.print;

import java.io.IOException;
import java.util.List;
import kz.esep.core.table.PlacedNode;
import kz.esep.core.table.Tables;
import kz.esep.export.support.Display;
import kz.esep.export.support.ShownTable;
import kz.esep.export.support.Totals;

/** What a report's page says of the whole: the headline above its body, and the totals below. */
final class Summary {
    private static final int SHORT = 12;
    private static final int NARROW = 4;

    private final Headline headline = new Headline();
    private final Totals totals;
    private final Display display;

    Summary(Tables document, Display display) {
        this.totals = new Totals(document.root().block());
        this.display = display;
    }

    void add(PlacedNode record) {
        record.withSingles(headline::add);
        record.withSingles(totals::add);
    }

    void writeHeadline(Html html) throws IOException {
        headline.write(html, display);
    }

    void writeTotals(Html html) throws IOException {
        List<ShownTable> sheets = totals.sheets(display);
        String caveat = totals.caveat(display);
        if (!sheets.isEmpty() || !caveat.isEmpty()) {
            html.element("h2", "", display.label("totals"));
        }
        // Tables that stand side by side cannot break across pages, so only short ones do.
        boolean beside = sheets.size() == 2
                && sheets.stream()
                        .allMatch(sheet ->
                                sheet.rows().size() <= SHORT && sheet.headings().size() <= NARROW);
        html.markup(beside ? "<table class=\"beside\"><tr>" : "");
        for (ShownTable sheet : sheets) {
            html.markup(beside ? "<td class=\"half\">" : "");
            write(sheet, html);
            html.markup(beside ? "</td>" : "");
        }
        html.markup(beside ? "</tr></table>\n" : "");
        if (!caveat.isEmpty()) {
            html.element("p", "", caveat);
        }
    }

    private static void write(ShownTable sheet, Html html) throws IOException {
        html.markup("<table class=\"rows totals\"><thead><tr>");
        for (ShownTable.Heading heading : sheet.headings()) {
            html.element("th", heading.amount() ? "n" : "", heading.title());
        }
        html.markup("</tr></thead><tbody>\n");
        for (List<String> row : sheet.rows()) {
            html.markup("<tr>");
            for (int i = 0; i < row.size(); i++) {
                html.element("td", sheet.headings().get(i).amount() ? "n" : "", row.get(i));
            }
            html.markup("</tr>\n");
        }
        html.markup("</tbody></table>\n");
    }
}
