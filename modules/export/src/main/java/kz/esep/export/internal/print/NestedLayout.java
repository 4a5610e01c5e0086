package kz.esep.export.internal.print;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.math.BigDecimal;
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
    /** Printable widths of A4, and the widest character of the font, in hundredths of a point and of the font size. */
    private static final int PORTRAIT = 52_700;

    private static final int LANDSCAPE = 77_300;
    private static final int CHARACTER = 66;
    private static final int FONT_SIZE = 8;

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
        return pageCss(printed().mapToInt(PrintedTable::width).max().orElse(1))
                + printed().map(PrintedTable::css).collect(joining());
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

    /** Fits the widest table to the paper and to the screen. */
    private static String pageCss(int characters) {
        int needed = CHARACTER * Math.max(1, characters);
        boolean portrait = needed * FONT_SIZE <= PORTRAIT;
        BigDecimal size =
                BigDecimal.valueOf(Math.min(FONT_SIZE * 10, (portrait ? PORTRAIT : LANDSCAPE) * 10 / needed), 1);
        return "@page { size: A4 " + (portrait ? "portrait" : "landscape") + "; }\n"
                + "@media print { .rows { font-size: " + size + "pt; } }\n"
                + "@media screen { body { min-width: " + needed * 7 / 100 + "pt; max-width: "
                + Math.max(90, needed / 100) + "em; }"
                + " .rows { font-size: clamp(7pt, " + BigDecimal.valueOf(930_000 / needed, 2) + "vw, 10pt); } }\n";
    }
}
