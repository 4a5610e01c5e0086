package kz.esep.orders.internal.workbook;

import static java.util.Objects.requireNonNullElse;
import static kz.esep.orders.internal.workbook.XlsxPackage.attribute;
import static kz.esep.orders.internal.workbook.XlsxPackage.isSet;
import static kz.esep.orders.internal.workbook.XlsxPackage.number;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import kz.esep.orders.internal.table.TableLimits;
import kz.esep.orders.internal.workbook.CellAppearance.Mark;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;

/** Reads one sheet of an XLSX file. A row or cell without an address follows the one before. */
final class XlsxSheet implements XlsxPackage.Visitor {
    private static final Pattern ZERO = Pattern.compile("-?0*\\.?0*([eE].*)?");
    private static final Pattern ISO_DATE =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)?T?(\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,3})?)?)?\\d*Z?");
    private static final Pattern COLUMN_SUM = Pattern.compile(
            "(?i)[=+ ]*(?:SUBTOTAL\\(\\d+,[^!@]*\\[[^@#]*|(?:SUM\\(|SUBTOTAL\\(\\d+, *)\\$?([A-Z]+)\\$?\\d*:\\$?\\1\\$?\\d*\\)) *");
    private static final Map<String, String> OPERATORS = Map.of(
            "equal",
            "=",
            "notEqual",
            "<>",
            "lessThan",
            "<",
            "lessThanOrEqual",
            "<=",
            "greaterThan",
            ">",
            "greaterThanOrEqual",
            ">=");
    private static final int NO_STYLE = -1;

    private final SheetHandler handler;
    private final IntFunction<RichText> texts;
    private final CellStyles styles;
    private final XlsxStyles styleParts;
    private final Map<Integer, Integer> columnStyles = new HashMap<>();
    private final List<CellAddress> formulasWithoutText = new ArrayList<>();
    private Set<Mark> doubts;
    private boolean lowByDefault;
    private int rowStyle = NO_STYLE;
    private int row = -1;
    private int column = -1;

    XlsxSheet(
            SheetHandler handler,
            IntFunction<RichText> texts,
            CellStyles styles,
            XlsxStyles styleParts,
            Set<Mark> doubts) {
        this.handler = handler;
        this.texts = texts;
        this.styles = styles;
        this.styleParts = styleParts;
        this.doubts = doubts;
    }

    @Override
    public boolean visit(XMLStreamReader tag) throws XMLStreamException {
        // A drawing's anchor has a row and col too, in a namespace of its own.
        switch (requireNonNullElse(tag.getNamespaceURI(), "").contains("Drawing") ? "" : tag.getLocalName()) {
            case "sheetFormatPr" -> {
                lowByDefault = (isSet(tag, "customHeight") || isSet(tag, "zeroHeight"))
                        && isBelow(tag, "defaultRowHeight", SheetHandler.LOWEST_ROW)
                                .orElse(false);
                handler.columns(
                        0,
                        TableLimits.COLUMNS,
                        isBelow(tag, "defaultColWidth", SheetHandler.NARROWEST_COLUMN)
                                .orElse(false));
            }
            case "row" -> {
                row = number(tag, "r", row + 2) - 1;
                column = -1;
                rowStyle = isSet(tag, "customFormat") ? number(tag, "s", NO_STYLE) : NO_STYLE;
                if (isSet(tag, "hidden")
                        || isBelow(tag, "ht", SheetHandler.LOWEST_ROW).orElse(lowByDefault)) {
                    handler.hideRow(row);
                }
            }
            case "col" -> readColumns(tag);
            case "c" -> readCell(tag);
            case "mergeCell" -> handler.merge(CellRangeAddress.valueOf(attribute(tag, "ref")));
            case "conditionalFormatting" -> readRules(XlsxElement.read(tag));
            case "sheetCalcPr" -> doubts = isSet(tag, "fullCalcOnLoad") ? Set.of(Mark.STALE) : doubts;
            default -> {}
        }
        return !handler.isFull();
    }

    /** Empty text is a formula's result only if results can be trusted. */
    void end() {
        if (doubts.contains(Mark.STALE)) {
            formulasWithoutText.forEach(cell -> handler.cell(
                    cell.getRow(), cell.getColumn(), new CellContent.Uncalculated(), CellAppearance.PLAIN));
        }
        handler.end(doubts);
    }

    private static Optional<Boolean> isBelow(XMLStreamReader tag, String size, double least) {
        return XlsxPackage.measure(attribute(tag, size)).map(value -> value < least);
    }

    private void readColumns(XMLStreamReader tag) {
        int first = number(tag, "min", 1) - 1;
        int last = Math.min(number(tag, "max", 1) - 1, TableLimits.COLUMNS);
        handler.columns(
                first,
                last,
                isSet(tag, "hidden")
                        || isBelow(tag, "width", SheetHandler.NARROWEST_COLUMN).orElse(false));
        int style = number(tag, "style", 0);
        IntStream.rangeClosed(Math.max(first, 0), last).forEach(index -> columnStyles.put(index, style));
    }

    /** Reads both the usual rules and those of the extension, which has elements in place of attributes. */
    private void readRules(XlsxElement rules) {
        List<CellRangeAddress> ranges = Stream.of(
                        (rules.get("sqref") + rules.child("sqref").text()).split(" ", -1))
                .filter(range -> !range.isBlank())
                .map(CellRangeAddress::valueOf)
                .toList();
        for (XlsxElement rule : rules.children()) {
            if (rule.name().equals("cfRule") && !ranges.isEmpty()) {
                String formula = (rule.child("formula").text() + rule.child("f").text()).strip();
                var first = new CellAddress(
                        Math.max(ranges.get(0).getFirstRow(), 0),
                        Math.max(ranges.get(0).getFirstColumn(), 0));
                String operator = OPERATORS.get(rule.get("operator"));
                String condition = switch (rule.get("type")) {
                    case "expression" -> formula;
                    case "cellIs" ->
                        operator == null ? FormatConditions.UNKNOWN : first.formatAsString() + operator + formula;
                    default -> FormatConditions.UNKNOWN;
                };
                handler.rule(
                        new FormatConditions.Rule(ranges, condition, styleParts.restyling(rule), styles.palette()));
            }
        }
    }

    private void readCell(XMLStreamReader xml) throws XMLStreamException {
        String given = attribute(xml, "r");
        CellAddress address = given.isEmpty() ? new CellAddress(row, column + 1) : new CellAddress(given);
        row = address.getRow();
        column = address.getColumn();
        String type = attribute(xml, "t");
        int style = number(xml, "s", NO_STYLE);
        Set<Mark> formula = Set.of();
        RichText value = null;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals("c")) {
            switch (xml.isStartElement() ? xml.getLocalName() : "") {
                case "f" -> formula = readFormula(XlsxElement.read(xml));
                case "v" ->
                    value = requireNonNullElse(
                            value, new RichText(RichText.unescape(xml.getElementText()), TextRun.PLAIN));
                case "is" -> {
                    value = RichText.read(xml);
                    type = "inlineStr";
                }
                default -> {}
            }
        }
        if (!formula.isEmpty()
                && (value == null || isPlaceholder(type, value.text().strip()))) {
            cell(new CellContent.Uncalculated(), style, TextRun.PLAIN, formula);
        } else if (value != null && (!value.text().isBlank() || (formula.isEmpty() && type.matches("str|inlineStr")))) {
            RichText text =
                    type.equals("s") ? texts.apply(Integer.parseInt(value.text().strip())) : value;
            cell(content(type, text.text(), Math.max(style, 0)), style, text.runs(), formula);
        } else if (!formula.isEmpty() && formulasWithoutText.size() <= TableLimits.CELLS) {
            formulasWithoutText.add(address);
        }
    }

    private Set<Mark> readFormula(XlsxElement formula) {
        boolean always = formula.isSet("ca") || formula.isSet("aca");
        // The other cells of an array hold results without a formula.
        if (formula.get("t").matches("array|dataTable") && formula.get("ref").contains(":")) {
            handler.rule(new FormatConditions.Rule(
                    List.of(CellRangeAddress.valueOf(formula.get("ref"))),
                    FormatConditions.ALWAYS,
                    new Restyling(FormulaResults.formula(false, always), null, null),
                    styles.palette()));
        }
        Matcher sum = COLUMN_SUM.matcher(formula.text());
        return FormulaResults.formula(
                sum.matches()
                        && (sum.group(1) == null
                                || sum.group(1).equalsIgnoreCase(CellReference.convertNumToColString(column))),
                always);
    }

    /** A cell without a style is plain in Excel, but LibreOffice shows it in that of its row or column. */
    private void cell(CellContent content, int style, List<TextRun> runs, Set<Mark> formula) {
        int inherited = rowStyle == NO_STYLE ? columnStyles.getOrDefault(column, 0) : rowStyle;
        handler.cell(row, column, content, styles.look(content, style == NO_STYLE ? inherited : style, runs, formula));
    }

    /** No order has a use for a formula's 0, which is also what a reference to an empty cell gives. */
    private static boolean isPlaceholder(String type, String result) {
        return switch (type) {
            case "", "n" -> ZERO.matcher(result).matches();
            case "str", "inlineStr" -> false;
            default -> result.isEmpty();
        };
    }

    private CellContent content(String type, String text, int style) {
        String value = text.strip();
        return switch (type) {
            case "", "n" -> styles.read(value, style);
            case "s", "str", "inlineStr" -> new CellContent.Words(text);
            case "b" -> new CellContent.Truth(value.equals("1") || value.equals("true"));
            case "d" -> day(value);
            default -> new CellContent.Fault(value);
        };
    }

    /** Excel spells a whole second with the noise of the fraction of a day that it holds. */
    private static CellContent day(String iso) {
        Matcher parts = ISO_DATE.matcher(iso);
        if (!parts.matches()) {
            return new CellContent.Words(iso);
        }
        try {
            LocalDateTime moment = LocalDateTime.parse(requireNonNullElse(parts.group(1), "1899-12-31") + "T"
                            + requireNonNullElse(parts.group(2), "00:00"))
                    .plus(Duration.ofMillis(500))
                    .truncatedTo(ChronoUnit.SECONDS);
            return new CellContent.Day(moment, BigDecimal.valueOf(Math.abs(DateUtil.getExcelDate(moment))));
        } catch (DateTimeException noSuchDay) {
            return new CellContent.Words(iso);
        }
    }
}
