package kz.esep.export.internal.print;

import java.io.IOException;
import java.util.Optional;
import kz.esep.core.model.Field;
import kz.esep.core.model.Trait;
import kz.esep.core.table.BlockPlace;
import kz.esep.core.table.Column;
import kz.esep.core.table.PlacedNode;
import kz.esep.core.table.Tables;
import kz.esep.export.support.Display;

/** One of our own reports: the values of an outer record in a line, and the rows below it with their totals. */
final class ReportLayout extends NestedLayout {
    ReportLayout(Tables document, Display display, Html html) {
        super(document, display, html);
    }

    @Override
    Optional<PrintedTable> newTable(BlockPlace record, String style) {
        // A qualified list came later, and leaves its record the row that it was.
        boolean outer = record.parent() == null
                || document.lists(record).stream()
                        .anyMatch(list -> !list.block().isValue()
                                && !list.block().traits().contains(Trait.QUALIFIED));
        return outer && !record.block().traits().contains(Trait.TABLE_ROW)
                ? Optional.empty()
                : Optional.of(new RowTable(document.below(record), style, display, html));
    }

    @Override
    void heading(PlacedNode record, int depth) throws IOException {
        html.markup("<div class=\"group g" + Math.min(depth, 3) + "\">");
        for (PlacedNode node : record.withSingles()) {
            for (int i = 0; i < node.block().fields().size(); i++) {
                Field field = node.block().fields().get(i);
                String value = display.value(field, node.value(i));
                if (!value.isEmpty() && (depth > 0 || !field.is(Trait.HEADLINE))) {
                    html.labelled(display.title(new Column(field.name(), node.place(), i)), value);
                }
            }
        }
        html.markup("</div>\n");
    }

    @Override
    void endEmptyHeading() throws IOException {
        html.element("p", "none", display.label("no-entries"));
    }
}
