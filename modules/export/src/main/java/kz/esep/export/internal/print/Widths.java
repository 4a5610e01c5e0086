package kz.esep.export.internal.print;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kz.esep.core.model.Field;
import kz.esep.core.model.Kind;

/** The characters that each column of a printed table needs. */
final class Widths {
    /** A longer text wraps; a number never does. */
    private static final int WIDEST_TEXT = 22;

    private static final int HEADING_LINES = 3;
    private static final int PADDING = 2;

    private final int[] widths;

    Widths(List<String> headings) {
        this.widths = headings.stream()
                .mapToInt(heading -> Math.max(
                        longestWord(heading) + 1, Math.min(WIDEST_TEXT, heading.length() / HEADING_LINES + PADDING)))
                .toArray();
    }

    void fit(int column, Field field, String cell) {
        widths[column] = Math.max(
                widths[column],
                field.type().kind() == Kind.TEXT ? Math.min(cell.length() + 1, WIDEST_TEXT) : cell.length());
    }

    /** Returns the characters that a row needs. */
    int total() {
        return IntStream.of(widths).map(width -> width + PADDING).sum();
    }

    String css(String style) {
        return IntStream.range(0, widths.length)
                .mapToObj(i -> "." + style + " th:nth-child(" + (i + 1) + ") { width: "
                        + BigDecimal.valueOf((widths[i] + PADDING) * 1000L / total(), 1) + "%; }\n")
                .collect(joining());
    }

    private static int longestWord(String text) {
        return Stream.of(text.split("[ -]", -1)).mapToInt(String::length).max().orElse(0);
    }
}
