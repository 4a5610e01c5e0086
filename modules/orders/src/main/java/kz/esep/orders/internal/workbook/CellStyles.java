package kz.esep.orders.internal.workbook;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import kz.esep.orders.internal.workbook.CellAppearance.Mark;
import kz.esep.orders.internal.workbook.Palette.Colour;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/** The cell styles of a workbook, which alone tell a date from a number, and what a person sees of either. */
final class CellStyles {
    private static final Pattern DATE_LETTER = Pattern.compile("(?i)[dmyhs]");

    /** Dates and times of East Asia, unless the file defines them anew, as 1C does. */
    private static final Pattern REGIONAL_DATE_ID = Pattern.compile("2[7-9]|3[0-6]|5[0-8]");

    private static final BigDecimal LAST_DAY = BigDecimal.valueOf(2_957_003);
    private static final int LONGEST_NUMBER = 100;

    /**
     * A cell's style.
     *
     * @param fill its background, or null if that is a pattern or gradient
     * @param crossed whether a diagonal border runs through it
     */
    record Style(int formatId, CellFont font, @Nullable Colour fill, boolean crossed) {
        static final Style PLAIN = new Style(0, CellFont.PLAIN, Colour.WHITE, false);
    }

    private final Palette palette = new Palette();
    private final Map<Integer, String> defined = new HashMap<>();
    private final Map<Integer, List<FormatSection>> formats = new HashMap<>();
    private final List<CellFont> fonts = new ArrayList<>();
    private final List<Style> styles = new ArrayList<>();
    private final Map<CellAppearance, CellAppearance> distinctLooks = new HashMap<>();
    private boolean countsFrom1904;
    private boolean precisionAsShown;

    Palette palette() {
        return palette;
    }

    void defineFormat(int id, String format) {
        defined.put(id, format);
    }

    void add(CellFont font) {
        fonts.add(font);
    }

    void add(Style style) {
        styles.add(style);
    }

    CellFont font(int index) {
        return at(fonts, index, CellFont.PLAIN);
    }

    void countFrom1904(boolean chosen) {
        countsFrom1904 = chosen;
    }

    void usePrecisionAsShown(boolean chosen) {
        precisionAsShown = chosen;
    }

    CellContent read(String stored, int styleIndex) {
        if (stored.length() > LONGEST_NUMBER || !stored.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?")) {
            return new CellContent.Fault(stored);
        }
        var number = new BigDecimal(stored);
        FormatSection section = FormatSection.forNumber(format(styleIndex), number);
        return DATE_LETTER.matcher(section.symbols()).find() && number.signum() > 0 && number.compareTo(LAST_DAY) < 0
                ? new CellContent.Day(DateUtil.getLocalDateTime(number.doubleValue(), countsFrom1904, true), number)
                : new CellContent.Figure(number.toString(), section);
    }

    /** Returns how a value looks in a style, given its runs and what else is known of it. */
    CellAppearance look(CellContent content, int styleIndex, List<TextRun> runs, Set<Mark> known) {
        Style style = at(styles, styleIndex, Style.PLAIN);
        FormatSection section = section(content, format(styleIndex));
        Set<Mark> marks = EnumSet.noneOf(Mark.class);
        marks.addAll(known);
        Set<Colour> inks = new HashSet<>();
        for (TextRun run : runs) {
            CellFont font = run.fontIn(style.font());
            marks.addAll(font.marks());
            inks.add(Palette.named(section.colour(), font.colour()));
        }
        var paint = new CellColours(inks, style.fill());
        if (paint.isFaint(palette)) {
            marks.add(Mark.FAINT);
        }
        if (TextRun.setDigitsApart(runs, style.font())) {
            marks.add(Mark.DIGITS_APART);
        }
        if (content instanceof CellContent.Words) {
            marks.add(Mark.TEXT_CELL);
        }
        if (style.crossed()) {
            marks.add(Mark.STRUCK);
        }
        if (!section.showsValue()) {
            marks.add(Mark.UNSHOWN);
        }
        if (precisionAsShown) {
            marks.add(Mark.PRECISION_AS_SHOWN);
        }
        return distinctLooks.computeIfAbsent(new CellAppearance(section, marks, paint), look -> look);
    }

    static <T> T at(List<T> list, int index, T ifAbsent) {
        return index >= 0 && index < list.size() ? list.get(index) : ifAbsent;
    }

    private static FormatSection section(CellContent content, List<FormatSection> format) {
        if (content instanceof CellContent.Figure figure) {
            return FormatSection.forNumber(format, new BigDecimal(figure.stored()));
        } else if (content instanceof CellContent.Day day) {
            return FormatSection.forNumber(format, day.serial());
        }
        return FormatSection.forText(format);
    }

    private List<FormatSection> format(int styleIndex) {
        return formats.computeIfAbsent(at(styles, styleIndex, Style.PLAIN).formatId(), id -> {
            String builtIn = REGIONAL_DATE_ID.matcher(String.valueOf(id)).matches()
                    ? "yyyy-mm-dd"
                    : requireNonNullElse(BuiltinFormats.getBuiltinFormat(id), "General");
            return FormatSection.parse(defined.getOrDefault(id, builtIn.startsWith("reserved") ? "General" : builtIn));
        });
    }
}
