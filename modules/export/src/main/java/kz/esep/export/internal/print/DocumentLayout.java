package kz.esep.export.internal.print;

import java.io.IOException;
import java.util.Optional;
import kz.esep.core.model.Trait;
import kz.esep.core.support.SchemaShape;
import kz.esep.core.table.BlockPlace;
import kz.esep.core.table.PlacedNode;
import kz.esep.core.table.Tables;
import kz.esep.export.support.Display;

/** A document of a published schema, by what the file holds: sections with their facts, and tables of entries in them. */
final class DocumentLayout extends NestedLayout {
    DocumentLayout(Tables document, Display display, Html html) {
        super(document, display, html);
    }

    /** In a wide schema a record with an amount is an entry, whatever lists it holds. */
    @Override
    Optional<PrintedTable> newTable(BlockPlace record, String style) {
        boolean holdsEntries =
                document.lists(record).stream().anyMatch(list -> !list.block().isValue() && document.count(list) > 0);
        boolean entry = !holdsEntries
                || record.block().traits().contains(Trait.TABLE_ROW)
                || (document.isWide() && SchemaShape.alwaysHasAmount(record.block()));
        return record.parent() != null && entry
                ? Optional.of(new EntryTable(record, document, style, display, html))
                : Optional.empty();
    }

    /** Each of the record's members has a line, with all the values that it holds. */
    @Override
    void heading(PlacedNode record, int depth) throws IOException {
        if (record.parent() != null) {
            html.element(
                    "div",
                    "group section g" + Math.min(depth, 2),
                    display.of(record.block().title()));
        }
        html.markup("<table class=\"facts\">");
        String member = null;
        for (Fact fact : Fact.of(record, display)) {
            String first = fact.titles().get(0);
            if (!first.equals(member) || fact.titles().size() == 1) {
                html.markup(member == null ? "<tr>" : "</td></tr>\n<tr>")
                        .element("th", "", first)
                        .markup("<td>");
                member = first;
            }
            html.labelled(fact.label(1), fact.shown());
        }
        html.markup(member == null ? "</table>\n" : "</td></tr></table>\n");
    }
}
