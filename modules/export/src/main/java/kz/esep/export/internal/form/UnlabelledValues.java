package kz.esep.export.internal.form;

import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kz.esep.core.model.Field;
import kz.esep.core.spi.Refusal;
import kz.esep.export.internal.ExportMessages;

/** Refuses text that looks like a value and belongs to no label, since ignoring it could lose an amount. */
final class UnlabelledValues {
    private static final Pattern ROW_NUMBER = Pattern.compile("\\d{1,2}(\\.\\d)?[.)]?");
    private static final Pattern LIKE_A_VALUE = Pattern.compile(".*\\d[.,:]\\d\\d.*|\\d{3,}.*");
    private static final Pattern DATE = Pattern.compile("\\d\\.\\d\\d\\.\\d{4}|\\d{4}-\\d\\d-");
    private static final Pattern AMOUNT = Pattern.compile("(?<![\\d.])\\d+[.,]\\d\\d(?![\\d.])|\\d \\d{3}(?!\\d)");

    /** In font sizes: lines this far apart are on different pages. */
    private static final float OTHER_PAGE = 200;

    private final List<Token> tokens;
    private final Map<Integer, List<Token>> lines;

    UnlabelledValues(List<Token> tokens) {
        this.tokens = tokens;
        this.lines = tokens.stream().collect(Collectors.groupingBy(Token::line));
    }

    /** Refuses a number near the rows, any text among the opening lines, and, if a label is missing, any value at all. */
    void refuseAny(BitSet taken, Map<Field, LabelMatch> labels, List<LabelMatch> headings, boolean labelMissing) {
        List<LabelMatch> rows = labels.entrySet().stream()
                .filter(entry -> entry.getKey().isAmount())
                .map(Map.Entry::getValue)
                .toList();
        List<Token> tableWords = Stream.concat(rows.stream(), headings.stream())
                .flatMap(label -> label.words().stream())
                .toList();
        int firstRow = rows.stream().mapToInt(row -> row.first().index()).min().orElse(0);
        IntSummaryStatistics opening = labels.values().stream()
                .mapToInt(label -> label.first().index())
                .filter(index -> index < firstRow)
                .summaryStatistics();
        for (Token token : tokens) {
            if (taken.get(token.index()) || !(token.isWord() || token.hasDigit())) {
                continue;
            }
            boolean amongOpeningLines = token.index() > opening.getMin() && token.index() < opening.getMax();
            boolean orphan = labelMissing
                    && token.index() > opening.getMin()
                    && LIKE_A_VALUE.matcher(token.text()).matches();
            boolean inTable =
                    token.hasDigit() && tableWords.stream().anyMatch(word -> word.distanceTo(token) < Token.NEAR);
            boolean rowNumber = ROW_NUMBER.matcher(token.text()).matches()
                    && rows.stream().allMatch(row -> token.right() < row.first().left());
            if (amongOpeningLines || orphan || (inTable && !rowNumber && !isPageFurniture(token))) {
                throw refusal(token);
            }
        }
    }

    void refuseDigitsOn(int line, BitSet taken) {
        for (Token token : line(line)) {
            if (!taken.get(token.index()) && LIKE_A_VALUE.matcher(token.text()).matches() && !isPageFurniture(token)) {
                throw refusal(token);
            }
        }
    }

    /** Refuses a date that opens a line too far below an empty label, as on the next page, to be certainly its own. */
    void refuseDateAfter(Token label, BitSet taken) {
        tokens.stream()
                .skip(label.index() + 1L)
                .takeWhile(token -> !token.isWord() || !taken.get(token.index()))
                .filter(token -> token.equals(line(token.line()).get(0))
                        && DATE.matcher(token.text()).find())
                .findFirst()
                .ifPresent(token -> {
                    throw refusal(token);
                });
    }

    Refusal refusal(Token token) {
        return ExportMessages.refusal(
                token.line(), "pdf.stray", Token.join(line(token.line())).replace('\t', ' '));
    }

    /** Tells whether a token is on a line at a page break that has no amount, such as the line of the page number. */
    private boolean isPageFurniture(Token token) {
        boolean atBreak = IntStream.of(-1, 1)
                .mapToObj(step -> line(token.line() + step))
                .anyMatch(other -> !other.isEmpty() && other.get(0).distanceTo(token) > OTHER_PAGE);
        return atBreak && !AMOUNT.matcher(Token.join(line(token.line()))).find();
    }

    private List<Token> line(int number) {
        return lines.getOrDefault(number, List.of());
    }
}
