package kz.esep.export.internal.print;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import kz.esep.core.table.BlockPlace;
import kz.esep.core.table.PlacedNode;
import kz.esep.core.table.Tables;
import kz.esep.export.support.Display;
import org.jspecify.annotations.Nullable;

/** A document as it nests: a heading for each outer record, tables for the inner ones, and totals at the end. */
abstract class NestedLayout implements Layout {
    final Tables document;
    final Display display;
    final Html html;
    private final Summary summary;
    private final Map<BlockPlace, Optional<PrintedTable>> tables = new LinkedHashMap<>();
    private @Nullable PrintedTable current;
    private int depth;
    private int depthInTable;
    private boolean innermost;

    NestedLayout(Tables document, Display display, Html html) {
        this.document = document;
        this.display = display;
        this.html = html;
        this.summary = new Summary(document, display);
    }

    /** Returns nothing for the records that print as headings. */
    abstract Optional<PrintedTable> newTable(BlockPlace record, String style);

    abstract void heading(PlacedNode record, int depth) throws IOException;

    /** A heading has nothing below it. */
    void endEmptyHeading() throws IOException {}

    @Override
    public final void open(PlacedNode record) throws IOException {
        summary.add(record);
        innermost = true;
        if (depthInTable == 0) {
            switchTo(tables.computeIfAbsent(
                            record.place(),
                            place -> newTable(place, "t" + printed().count()))
                    .orElse(null));
        }
        if (current == null) {
            heading(record, depth++);
        } else {
            current.open(record, depthInTable++ > 0);
        }
    }

    @Override
    public final void close(PlacedNode record) throws IOException {
        if (depthInTable > 0) {
            depthInTable--;
            if (innermost) {
                requireNonNull(current).endInnermost();
            }
        } else {
            switchTo(null);
            depth--;
            if (innermost) {
                endEmptyHeading();
            }
        }
        innermost = false;
    }

    @Override
    public final void end() throws IOException {
        summary.writeTotals(html);
    }

    @Override
    public final void writeTop(Html top) throws IOException {
        summary.writeHeadline(top);
    }

    @Override
    public final String css() {
        return PageSize.css(
                        printed().mapToInt(table -> table.widths.total()).max().orElse(1))
                + printed().map(table -> table.widths.css(table.style)).collect(joining());
    }

    private Stream<PrintedTable> printed() {
        return tables.values().stream().flatMap(Optional::stream);
    }

    private void switchTo(@Nullable PrintedTable table) throws IOException {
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
}
