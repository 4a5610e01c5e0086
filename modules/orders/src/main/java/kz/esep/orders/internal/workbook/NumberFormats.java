package kz.esep.orders.internal.workbook;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DateUtil;

/** The number formats of a workbook, which alone tell a date from a number. */
public final class NumberFormats {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i)general");
    private static final Pattern DATE_LETTER = Pattern.compile("(?i)[dmyhs]");

    /** Dates and times of East Asia, unless the file defines them anew, as 1C does. */
    private static final Pattern REGIONAL_DATE_ID = Pattern.compile("2[7-9]|3[0-6]|5[0-8]");

    private static final BigDecimal LAST_DAY = BigDecimal.valueOf(2_957_003);
    private static final int LONGEST_NUMBER = 100;

    private record Style(String format, boolean date) {}

    private final Map<Integer, String> defined = new HashMap<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private final Map<Integer, Style> styles = new HashMap<>();
    private boolean countsFrom1904;

    NumberFormats() {}

    /** Returns the part of a format that shapes a positive number, without the text around it. */
    public static String symbols(String format) {
        return LITERALS.matcher(format).replaceAll("").split(";", -1)[0].strip();
    }

    void define(int id, String format) {
        defined.put(id, format);
    }

    void addStyle(int formatId) {
        formatOfStyle.add(formatId);
    }

    void countFrom1904(boolean chosen) {
        countsFrom1904 = chosen;
    }

    Content read(String stored, int styleIndex) {
        if (stored.length() > LONGEST_NUMBER || !stored.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?")) {
            return new Content.Fault(stored);
        }
        Style style = styles.computeIfAbsent(
                styleIndex >= 0 && styleIndex < formatOfStyle.size() ? formatOfStyle.get(styleIndex) : 0, this::style);
        var number = new BigDecimal(stored);
        return style.date() && number.signum() > 0 && number.compareTo(LAST_DAY) < 0
                ? new Content.Day(DateUtil.getLocalDateTime(number.doubleValue(), countsFrom1904, true))
                : new Content.Figure(number.toString(), style.format());
    }

    private Style style(int id) {
        String builtIn = REGIONAL_DATE_ID.matcher(String.valueOf(id)).matches()
                ? "yyyy-mm-dd"
                : requireNonNullElse(BuiltinFormats.getBuiltinFormat(id), "General");
        String format = defined.getOrDefault(id, builtIn.startsWith("reserved") ? "General" : builtIn);
        return new Style(format, DATE_LETTER.matcher(symbols(format)).find());
    }
}
