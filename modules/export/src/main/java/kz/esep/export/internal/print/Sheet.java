package kz.esep.export.internal.print;

import java.util.List;

/** A small table whose values are spelt for people. */
public record Sheet(List<Sheet.Heading> headings, List<List<String>> rows) {
    /** A column's title, and whether it holds amounts, which stand on the right. */
    public record Heading(String title, boolean amount) {}
}
