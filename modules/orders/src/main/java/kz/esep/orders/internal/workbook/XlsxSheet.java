package kz.esep.orders.internal.workbook;

import static java.util.Objects.requireNonNullElse;
import static kz.esep.orders.internal.workbook.XlsxPackage.attribute;
import static kz.esep.orders.internal.workbook.XlsxPackage.isSet;
import static kz.esep.orders.internal.workbook.XlsxPackage.number;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;

/** Reads one sheet of an XLSX file. A row or cell without an address follows the one before. */
final class XlsxSheet implements XlsxPackage.Visitor {
    private static final Pattern ZERO = Pattern.compile("-?0*\\.?0*([eE].*)?");
    private static final Pattern ISO_DATE =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)?T?(\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,3})?)?)?\\d*Z?");

    private final SheetHandler handler;
    private final List<String> texts;
    private final NumberFormats formats;
    private final boolean awaitsCalculation;
    private int row = -1;
    private int column = -1;

    XlsxSheet(SheetHandler handler, List<String> texts, NumberFormats formats, boolean awaitsCalculation) {
        this.handler = handler;
        this.texts = texts;
        this.formats = formats;
        this.awaitsCalculation = awaitsCalculation;
    }

    @Override
    public boolean visit(XMLStreamReader tag) throws XMLStreamException {
        // A drawing's anchor has a row and col too, in a namespace of its own.
        switch (requireNonNullElse(tag.getNamespaceURI(), "").contains("Drawing") ? "" : tag.getLocalName()) {
            case "row" -> {
                row = number(tag, "r", row + 2) - 1;
                column = -1;
                if (isHidden(tag, "ht")) {
                    handler.hideRow(row);
                }
            }
            case "col" -> {
                if (isHidden(tag, "width")) {
                    handler.hideColumns(number(tag, "min", 1) - 1, number(tag, "max", 1) - 1);
                }
            }
            case "c" -> readCell(tag);
            case "mergeCell" -> handler.merge(CellRangeAddress.valueOf(attribute(tag, "ref")));
            default -> {}
        }
        return !handler.isFull();
    }

    private static boolean isHidden(XMLStreamReader tag, String size) {
        return isSet(tag, "hidden")
                || (attribute(tag, size).startsWith("0")
                        && ZERO.matcher(attribute(tag, size)).matches());
    }

    private void readCell(XMLStreamReader xml) throws XMLStreamException {
        String given = attribute(xml, "r");
        CellAddress address = given.isEmpty() ? new CellAddress(row, column + 1) : new CellAddress(given);
        row = address.getRow();
        column = address.getColumn();
        String type = attribute(xml, "t");
        int style = number(xml, "s", 0);
        boolean formula = false;
        String value = null;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals("c")) {
            switch (xml.isStartElement() ? xml.getLocalName() : "") {
                case "f" -> formula = true;
                case "v" -> value = requireNonNullElse(value, RichText.unescape(xml.getElementText()));
                case "is" -> {
                    value = RichText.read(xml);
                    type = "inlineStr";
                }
                default -> {}
            }
        }
        if (formula && (value == null || isPlaceholder(type, value.strip()))) {
            handler.cell(row, column, new Content.Uncalculated());
        } else if (value != null && !value.isBlank()) {
            handler.cell(row, column, content(type, value.strip(), style));
        }
    }

    /** No order has a use for a formula's 0, which is also what a reference to an empty cell gives. */
    private boolean isPlaceholder(String type, String result) {
        return ZERO.matcher(result).matches()
                && switch (type) {
                    case "", "n" -> true;
                    case "str", "inlineStr" -> awaitsCalculation && (result.isEmpty() || result.equals("0"));
                    default -> result.isEmpty();
                };
    }

    private Content content(String type, String value, int style) {
        return switch (type) {
            case "", "n" -> formats.read(value, style);
            case "s" -> new Content.Words(texts.get(Integer.parseInt(value)));
            case "str", "inlineStr" -> new Content.Words(value);
            case "b" -> new Content.Truth(value.equals("1") || value.equals("true"));
            case "d" -> day(value);
            default -> new Content.Fault(value);
        };
    }

    /** Excel spells a whole second with the noise of the fraction of a day that it holds. */
    private static Content day(String iso) {
        Matcher parts = ISO_DATE.matcher(iso);
        try {
            return parts.matches()
                    ? new Content.Day(LocalDateTime.parse(requireNonNullElse(parts.group(1), "1899-12-31") + "T"
                                    + requireNonNullElse(parts.group(2), "00:00"))
                            .plus(Duration.ofMillis(500))
                            .truncatedTo(ChronoUnit.SECONDS))
                    : new Content.Words(iso);
        } catch (DateTimeException noSuchDay) {
            return new Content.Words(iso);
        }
    }
}
