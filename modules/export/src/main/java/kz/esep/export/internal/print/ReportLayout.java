package kz.esep.export.internal.print;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import kz.esep.core.Node;
import kz.esep.core.internal.plan.Place;
import kz.esep.core.internal.table.Tables;
import kz.esep.core.internal.tree.ReadNode;
import kz.esep.core.model.Field;
import kz.esep.core.model.Trait;
import org.jspecify.annotations.Nullable;

/** A report as it nests: a heading for each outer block, tables for the inner ones, and totals at the end. */
final class ReportLayout implements Layout {
    private final Display display;
    private final Html html;
    private final Summary summary;
    private final Tables document;
    private final Map<Place, Optional<RowTable>> tables = new HashMap<>();
    private final List<RowTable> inOrder = new ArrayList<>();
    private @Nullable RowTable current;
    private int depth;
    private int depthInRow;

    private boolean innermost;

    ReportLayout(Tables document, Display display, Html html) {
        this.document = document;
        this.display = display;
        this.html = html;
        this.summary = new Summary(document, display);
    }

    @Override
    public void open(Node record) throws IOException {
        List<ReadNode> blocks = Blocks.of(record);
        summary.add((ReadNode) record);
        innermost = true;
        if (depthInRow == 0) {
            switchTo(tables.computeIfAbsent(blocks.get(0).place(), this::newTable)
                    .orElse(null));
        }
        if (current == null) {
            heading(blocks);
            depth++;
        } else {
            depthInRow++;
            current.open(blocks);
        }
    }

    @Override
    public void close(Node node) throws IOException {
        boolean empty = innermost;
        innermost = false;
        if (depthInRow > 0) {
            depthInRow--;
            if (empty) {
                requireNonNull(current).endRow();
            }
            return;
        }
        switchTo(null);
        depth--;
        if (empty) {
            html.element("p", "none", display.label("no-entries"));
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
        return PageSize.css(inOrder.stream().mapToInt(RowTable::width).max().orElse(1))
                + inOrder.stream().map(RowTable::css).collect(joining());
    }

    /** Returns nothing for the records that print as headings. */
    private Optional<RowTable> newTable(Place record) {
        boolean outer = record.parent() == null || Blocks.hasListsOfBlocks(record, document);
        if (outer && !record.block().traits().contains(Trait.TABLE_ROW)) {
            return Optional.empty();
        }
        var table = new RowTable(document.below(record), "t" + inOrder.size(), display, html);
        inOrder.add(table);
        return Optional.of(table);
    }

    private void switchTo(@Nullable RowTable table) throws IOException {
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

    private void heading(List<ReadNode> blocks) throws IOException {
        html.markup("<div class=\"group g" + Math.min(depth, 3) + "\">");
        for (ReadNode node : blocks) {
            for (int i = 0; i < node.block().fields().size(); i++) {
                Field field = node.block().fields().get(i);
                String value = display.value(field, node.value(i));
                if (!value.isEmpty() && (depth > 0 || !field.is(Trait.HEADLINE))) {
                    html.labelled(Blocks.title(node.place(), field, display), value);
                }
            }
        }
        html.markup("</div>\n");
    }
}
