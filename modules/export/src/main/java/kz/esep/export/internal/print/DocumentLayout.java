package kz.esep.export.internal.print;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import kz.esep.core.Node;
import kz.esep.core.internal.plan.Place;
import kz.esep.core.internal.table.Shape;
import kz.esep.core.internal.table.Tables;
import kz.esep.core.internal.tree.ReadNode;
import kz.esep.core.model.Trait;
import org.jspecify.annotations.Nullable;

/** A document of a published schema, by what the file holds: sections with their facts, and tables of entries in them. */
final class DocumentLayout implements Layout {
    private final Tables document;
    private final Display display;
    private final Html html;
    private final Summary summary;
    private final Map<Place, Optional<EntryTable>> tables = new LinkedHashMap<>();
    private @Nullable EntryTable current;
    private int depth;
    private int depthInEntry;

    DocumentLayout(Tables document, Display display, Html html) {
        this.document = document;
        this.display = display;
        this.html = html;
        this.summary = new Summary(document, display);
    }

    @Override
    public void open(Node record) throws IOException {
        var node = (ReadNode) record;
        summary.add(node);
        if (depthInEntry == 0) {
            switchTo(tables.computeIfAbsent(node.place(), this::newTable).orElse(null));
        }
        if (current == null) {
            section(node);
            depth++;
        } else if (depthInEntry++ == 0) {
            current.entry(node);
        } else {
            current.detail(node);
        }
    }

    @Override
    public void close(Node record) throws IOException {
        if (depthInEntry > 0) {
            depthInEntry--;
        } else {
            switchTo(null);
            depth--;
        }
    }

    @Override
    public void end() throws IOException {
        summary.writeTotals(html);
    }

    @Override
    public void writeTop(Html top) throws IOException {
        summary.writeHeadline(top);
    }

    @Override
    public String css() {
        List<EntryTable> all =
                tables.values().stream().flatMap(Optional::stream).toList();
        return PageSize.css(all.stream().mapToInt(EntryTable::width).max().orElse(1))
                + all.stream().map(EntryTable::css).collect(joining());
    }

    /** Returns nothing for a section. In a wide schema a record with an amount is an entry, whatever lists it holds. */
    private Optional<EntryTable> newTable(Place record) {
        boolean holdsEntries = document.lists(record).stream()
                .anyMatch(list -> !list.block().isValue() && document.usage().count(list) > 0);
        boolean entry = !holdsEntries
                || record.block().traits().contains(Trait.TABLE_ROW)
                || (document.isWide() && Shape.alwaysHasAmount(record.block()));
        return record.parent() != null && entry
                ? Optional.of(new EntryTable(record, document, "t" + tables.size(), display, html))
                : Optional.empty();
    }

    private void switchTo(@Nullable EntryTable table) throws IOException {
        if (Objects.equals(current, table)) {
            return;
        }
        if (current != null) {
            current.finish();
        }
        current = table;
        if (table != null) {
            table.start();
        }
    }

    /** Each of the record's members has a line, with all the values that it holds. */
    private void section(ReadNode record) throws IOException {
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
