package kz.esep.export.internal.print;

import java.io.IOException;
import kz.esep.core.model.Field;
import kz.esep.core.table.PlacedNode;
import kz.esep.export.support.Display;
import org.jspecify.annotations.Nullable;

/** A document without lists as a form, with a row for each field and a heading for each inner block. */
record OrderLayout(Display display, Html html) implements Layout {

    @Override
    public void open(PlacedNode record) throws IOException {
        html.markup("<table class=\"form order\">\n");
        for (PlacedNode node : record.withSingles()) {
            if (node.parent() != null
                    && !node.place().isWrappedBody()
                    && node.block().text().isEmpty()) {
                html.markup("<tr><td class=\"part\" colspan=\"2\">")
                        .text(String.join(Display.BETWEEN_TITLES, display.titles(node.place())))
                        .markup("</td></tr>\n");
            }
            for (int i = 0; i < node.block().fields().size(); i++) {
                if (node.text(i) != null || node.value(i) != null) {
                    row(node.block().fields().get(i), node.value(i));
                }
            }
        }
        html.markup("</table>\n");
    }

    private void row(Field field, @Nullable String value) throws IOException {
        String code = value != null && field.type().code(value).isPresent() ? " (" + value + ")" : "";
        html.markup("<tr><th>")
                .text(display.of(field.title()) + " ")
                .element("small", "", field.name())
                .markup("</th>");
        html.element("td", field.isAmount() ? "n sum" : "", value == null ? "—" : display.value(field, value) + code)
                .markup("</tr>\n");
    }
}
