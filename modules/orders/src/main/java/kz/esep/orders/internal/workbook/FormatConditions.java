package kz.esep.orders.internal.workbook;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;

/** The conditions of formats. Only a comparison of one cell with a constant is worked out. */
public final class FormatConditions {
    static final String ALWAYS = "TRUE";
    static final String UNKNOWN = "";

    private static final Pattern COMPARISON =
            Pattern.compile("(?<cell>\\$?[A-Z]{1,3}\\$?\\d{1,7}) *(?<operator><>|[<>]=?|=) *"
                    + "(?:\"(?<text>[^\"]*)\"|(?<number>-?\\d{1,30}(?:\\.\\d{1,30})?))");

    /** A change to the look of cells where a condition holds. */
    public static final class Rule {
        private final List<CellRangeAddress> ranges;
        private final String formula;
        private final Restyling restyling;
        private final Palette palette;
        private final int top;
        private final int left;
        private final boolean startsOutermost;

        /** Takes the condition as it reads for the first cell of the first range. */
        Rule(List<CellRangeAddress> ranges, String formula, Restyling restyling, Palette palette) {
            this.ranges = ranges;
            this.formula = formula;
            this.restyling = restyling;
            this.palette = palette;
            this.top = ranges.isEmpty() ? 0 : Math.max(ranges.get(0).getFirstRow(), 0);
            this.left = ranges.isEmpty() ? 0 : Math.max(ranges.get(0).getFirstColumn(), 0);
            this.startsOutermost = ranges.stream()
                    .allMatch(range ->
                            Math.max(range.getFirstRow(), 0) >= top && Math.max(range.getFirstColumn(), 0) >= left);
        }

        public List<CellRangeAddress> ranges() {
            return ranges;
        }

        public boolean changesNothing() {
            return restyling.isEmpty();
        }

        /** Returns the marks that it adds to a cell's own look, given what the sheet's cells hold by row and column. */
        public Set<CellAppearance.Mark> marksAt(
                int row, int column, CellAppearance own, BiFunction<Integer, Integer, CellContent> sheet) {
            Set<CellAppearance.Mark> marks = restyling.marksOn(own.paint(), palette);
            return marks.isEmpty()
                    ? marks
                    : holdsAt(row, column, sheet)
                            .map(holds -> holds ? marks : Set.<CellAppearance.Mark>of())
                            .orElse(Set.of(CellAppearance.Mark.CONDITIONAL));
        }

        private Optional<Boolean> holdsAt(int row, int column, BiFunction<Integer, Integer, CellContent> sheet) {
            Matcher test = COMPARISON.matcher(formula);
            if (!test.matches()) {
                return List.of(ALWAYS, "TRUE()", "1").contains(formula.toUpperCase(Locale.ROOT))
                        ? Optional.of(true)
                        : Optional.empty();
            }
            var cell = new CellReference(test.group("cell"));
            // Programs disagree on the cell from which references count, unless the first range is the outermost.
            if (!startsOutermost) {
                return Optional.empty();
            }
            CellContent value = sheet.apply(
                    cell.getRow() + (cell.isRowAbsolute() ? 0 : row - top),
                    cell.getCol() + (cell.isColAbsolute() ? 0 : column - left));
            String operator = test.group("operator");
            if (value instanceof CellContent.Figure figure && test.group("number") != null) {
                return Optional.of(holds(
                        operator, new BigDecimal(figure.stored()).compareTo(new BigDecimal(test.group("number")))));
            }
            return value instanceof CellContent.Words words && test.group("text") != null && operator.matches("=|<>")
                    ? Optional.of(holds(operator, words.text().compareToIgnoreCase(test.group("text"))))
                    : Optional.empty();
        }
    }

    private FormatConditions() {}

    static boolean holds(String operator, int comparison) {
        return operator.contains(comparison == 0 ? "=" : comparison < 0 ? "<" : ">");
    }
}
