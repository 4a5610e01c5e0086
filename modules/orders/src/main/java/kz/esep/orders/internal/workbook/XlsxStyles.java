package kz.esep.orders.internal.workbook;

import static kz.esep.orders.internal.workbook.XlsxPackage.attribute;
import static kz.esep.orders.internal.workbook.XlsxPackage.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import kz.esep.orders.internal.workbook.Palette.Colour;
import kz.esep.orders.internal.workbook.Palette.Source;

/** Reads the styles and the theme of an XLSX file. */
final class XlsxStyles {
    /** A theme's colours by the numbers that styles use, which is not the order in which it lists them. */
    private static final List<String> THEME = List.of(
            "lt1",
            "dk1",
            "lt2",
            "dk2",
            "accent1",
            "accent2",
            "accent3",
            "accent4",
            "accent5",
            "accent6",
            "hlink",
            "folHlink");

    private final CellStyles styles;
    private final List<Optional<Colour>> fills = new ArrayList<>();
    private final List<Boolean> crossedBorders = new ArrayList<>();
    private final List<Restyling> changes = new ArrayList<>();
    private boolean inCellStyles;
    private int indexedColours;

    XlsxStyles(CellStyles styles) {
        this.styles = styles;
    }

    boolean visitTheme(XMLStreamReader tag) throws XMLStreamException {
        if (!tag.getLocalName().equals("clrScheme")) {
            return true;
        }
        XlsxElement scheme = XlsxElement.read(tag);
        for (String name : THEME) {
            XlsxElement colour = scheme.child(name);
            rgb(colour.child("srgbClr").get("val") + colour.child("sysClr").get("lastClr"))
                    .ifPresent(rgb -> styles.palette().defineTheme(THEME.indexOf(name), rgb));
        }
        return false;
    }

    boolean visitStyles(XMLStreamReader tag) throws XMLStreamException {
        switch (tag.getLocalName()) {
            case "numFmt" -> styles.defineFormat(number(tag, "numFmtId", 0), attribute(tag, "formatCode"));
            case "font" -> styles.add(font(XlsxElement.read(tag)));
            case "fill" -> fills.add(fill(XlsxElement.read(tag)));
            case "border" -> crossedBorders.add(isCrossed(XlsxElement.read(tag)));
            case "cellXfs", "cellStyleXfs" -> inCellStyles = tag.getLocalName().equals("cellXfs");
            case "xf" -> {
                if (inCellStyles) {
                    styles.add(style(XlsxElement.read(tag)));
                }
            }
            case "dxf" -> changes.add(change(XlsxElement.read(tag)));
            case "rgbColor" ->
                styles.palette()
                        .defineIndexed(
                                indexedColours++, rgb(attribute(tag, "rgb")).orElse(0));
            default -> {}
        }
        return true;
    }

    /** Returns what a rule of conditional formatting does, by a style of its own or one of the workbook. */
    Restyling restyling(XlsxElement rule) {
        Restyling own = change(rule.child("dxf"));
        return rule.number("dxfId").isPresent() ? CellStyles.at(changes, rule.index("dxfId"), own) : own;
    }

    static CellFont font(XlsxElement font) {
        XlsxElement strike = font.child("strike");
        return new CellFont(
                strike.exists() && !strike.get("val").matches("0|false"),
                font.child("sz").number("val").orElse(0.0),
                font.child("vertAlign").get("val").matches("superscript|subscript"),
                colour(font.child("color")).orElse(Colour.BLACK));
    }

    private CellStyles.Style style(XlsxElement style) {
        return new CellStyles.Style(
                style.index("numFmtId"),
                styles.font(style.index("fontId")),
                CellStyles.at(fills, style.index("fillId"), Optional.of(Colour.WHITE))
                        .orElse(null),
                CellStyles.at(crossedBorders, style.index("borderId"), false));
    }

    private static Restyling change(XlsxElement style) {
        CellFont font = font(style.child("font"));
        Set<CellAppearance.Mark> marks = font.marks();
        if (style.child("numFmt").exists()) {
            marks.add(CellAppearance.Mark.CONDITIONAL);
        }
        // Here a solid fill has its colour as the background, unlike that of a cell.
        return new Restyling(
                marks,
                style.child("font").child("color").exists() ? font.colour() : null,
                colour(style.child("fill").child("patternFill").child("bgColor"))
                        .orElse(null));
    }

    private static Optional<Colour> fill(XlsxElement fill) {
        XlsxElement pattern = fill.child("patternFill");
        return switch (pattern.get("patternType")) {
            case "", "none" -> fill.child("gradientFill").exists() ? Optional.empty() : Optional.of(Colour.WHITE);
            case "solid" -> colour(pattern.child("fgColor"));
            default -> Optional.empty();
        };
    }

    private static boolean isCrossed(XlsxElement border) {
        return (border.isSet("diagonalUp") || border.isSet("diagonalDown"))
                && !border.child("diagonal").get("style").matches("|none");
    }

    private static Optional<Colour> colour(XlsxElement colour) {
        double tint = colour.number("tint").orElse(0.0);
        return colour.number("theme")
                .map(index -> new Colour(Source.THEME, index.intValue(), tint))
                .or(() -> rgb(colour.get("rgb")).map(rgb -> new Colour(Source.RGB, rgb, tint)))
                .or(() -> colour.number("indexed").map(index -> new Colour(Source.INDEX, index.intValue(), tint)));
    }

    /** Spreadsheets ignore the opacity that may lead the six digits. */
    private static Optional<Integer> rgb(String hex) {
        return hex.matches("\\p{XDigit}{6,8}")
                ? Optional.of(Integer.parseInt(hex.substring(hex.length() - 6), 16))
                : Optional.empty();
    }
}
