package kz.esep.export.support;

import java.util.List;

/** A small table whose values are spelt for people. */
public record ShownTable(List<ShownTable.Heading> headings, List<List<String>> rows) {
    /** A column's title, and whether it holds amounts, which stand on the right. */
    public record Heading(String title, boolean amount) {}
}
