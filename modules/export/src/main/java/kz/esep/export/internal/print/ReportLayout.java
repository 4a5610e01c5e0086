package kz.esep.export.internal.print;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import kz.esep.core.Node;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Trait;
import org.jspecify.annotations.Nullable;

/** A report as it nests: a heading for each outer block, tables for the inner ones, and totals at the end. */
final class ReportLayout implements Layout {
    /** Printable widths of A4, and the widest character of the font, in hundredths of a point and of the font size. */
    private static final int PORTRAIT = 52_700;

    private static final int LANDSCAPE = 77_300;
    private static final int CHARACTER = 66;
    private static final int FONT_SIZE = 8;

    private final Display display;
    private final Html html;
    private final Headline headline = new Headline();
    private final Totals totals;
    private final IdentityHashMap<Block, RowTable> tables = new IdentityHashMap<>();
    private final List<RowTable> inOrder = new ArrayList<>();
    private @Nullable RowTable current;
    private int depth;
    private int depthInRow;

    ReportLayout(Descriptor format, Display display, Html html) {
        this.display = display;
        this.html = html;
        this.totals = new Totals(format.body(), display);
    }

    @Override
    public void open(Node node) throws IOException {
        headline.add(node);
        totals.add(node);
        Block block = node.block();
        if (depthInRow == 0 && !block.children().isEmpty() && !block.traits().contains(Trait.TABLE_ROW)) {
            switchTo(null);
            heading(node);
            depth++;
            return;
        }
        if (depthInRow++ == 0) {
            switchTo(tables.computeIfAbsent(block, this::newTable));
        }
        requireNonNull(current).open(node);
    }

    @Override
    public void close(Node node) throws IOException {
        if (depthInRow > 0) {
            depthInRow--;
            requireNonNull(current).close(node);
            return;
        }
        switchTo(null);
        depth--;
        if (node.isInnermost()) {
            html.element("p", "none", display.label("no-entries"));
        }
    }

    @Override
    public void end() throws IOException {
        totals.write(html);
    }

    @Override
    public void writeTop(Html top) throws IOException {
        headline.write(top, display);
    }

    @Override
    public String css() {
        int needed =
                CHARACTER * inOrder.stream().mapToInt(RowTable::width).max().orElse(1);
        boolean portrait = needed * FONT_SIZE <= PORTRAIT;
        BigDecimal size = BigDecimal.valueOf(
                Math.min(FONT_SIZE * 10, (portrait ? PORTRAIT : LANDSCAPE) * 10 / Math.max(1, needed)), 1);
        return "@page { size: A4 " + (portrait ? "portrait" : "landscape") + "; }\n"
                + "@media print { .rows { font-size: " + size + "pt; } }\n"
                + "@media screen { body { min-width: " + needed * 7 / 100 + "pt; max-width: "
                + Math.max(90, needed / 100) + "em; }"
                + " .rows { font-size: clamp(7pt, " + BigDecimal.valueOf(930_000 / Math.max(1, needed), 2)
                + "vw, 10pt); } }\n"
                + inOrder.stream().map(RowTable::css).collect(joining());
    }

    private RowTable newTable(Block block) {
        var table = new RowTable(block, "t" + inOrder.size(), display, html);
        inOrder.add(table);
        return table;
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

    private void heading(Node node) throws IOException {
        html.markup("<div class=\"group g" + Math.min(depth, 3) + "\">");
        List<Field> fields = node.block().fields();
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            String value = display.value(field, node.text(i));
            if (!value.isEmpty() && (depth > 0 || !field.is(Trait.HEADLINE))) {
                html.markup("<span>")
                        .text(display.of(field.title()) + ": ")
                        .element("b", "", value)
                        .markup("</span> ");
            }
        }
        html.markup("</div>\n");
    }
}
