package kz.esep.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Prints rows in aligned columns. A column that is empty below its heading is left out. */
final class TextTable {
    private final List<List<String>> rows = new ArrayList<>();
    private final Set<Integer> rightAligned;

    TextTable(List<String> headings, Integer... rightAligned) {
        this.rows.add(headings);
        this.rightAligned = Set.of(rightAligned);
    }

    void add(@Nullable Object... cells) {
        rows.add(Arrays.stream(cells).map(cell -> Objects.toString(cell, "")).toList());
    }

    void print(Console console) throws IOException {
        print(console, "");
    }

    void print(Console console, String indent) throws IOException {
        int[] shown = IntStream.range(0, rows.get(0).size())
                .filter(column ->
                        rows.stream().skip(1).anyMatch(row -> !row.get(column).isEmpty()))
                .toArray();
        int[] widths = IntStream.of(shown)
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : rows) {
            var line = new StringBuilder(indent);
            for (int i = 0; i < shown.length; i++) {
                String cell = row.get(shown[i]);
                String padding = " ".repeat(widths[i] - cell.length());
                line.append(rightAligned.contains(shown[i]) ? padding + cell : cell + padding)
                        .append("  ");
            }
            console.println(line.toString().stripTrailing());
        }
    }
}
