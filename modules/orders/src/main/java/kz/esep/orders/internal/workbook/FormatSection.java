package kz.esep.orders.internal.workbook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One part of a number format, between its semicolons.
 *
 * @param format the whole format
 * @param symbols what stands for the value, such as {@code #,##0.00}
 * @param layout the symbols, with a space wherever text or padding stands among them
 * @param before the fixed text before the value
 * @param inside the fixed text between its digits
 * @param after the fixed text after it
 * @param colour the name of its colour, or empty
 * @param condition for which numbers it holds, such as {@code >=100}, or empty
 * @param forNegatives whether it is the one for negative numbers, which it shows without their sign
 */
public record FormatSection(
        String format,
        String symbols,
        String layout,
        String before,
        String inside,
        String after,
        String colour,
        String condition,
        boolean forNegatives) {
    public static final FormatSection GENERAL = new FormatSection("General", "@", "@", "", "", "", "", "", false);

    private static final Pattern TOKEN = Pattern.compile(
            "\"(?<quoted>[^\"]*)\"|\\\\(?<escaped>.)|\\[\\$(?<currency>[^]-]*)[^]]*]|\\[(?<condition>[<>=][^]]*)]"
                    + "|\\[(?<colour>[a-z]{3,} ?\\d*)]|\\[[^]]*]|\\*(?<filler>\\d)|(?<padding>[_*].)|(?<general>general)"
                    + "|(?<symbol>e[+-]|[0#?@.,%dmyhs])|(?<plain>.)",
            Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
    private static final Pattern PLACE_FOR_A_VALUE = Pattern.compile("(?i)[0#?@dmyhs]");
    private static final Pattern CONDITION = Pattern.compile("(<>|[<>]=?|=) *(-?\\d{1,30}(?:\\.\\d{1,30})?) *");

    /** Splits a format. {@code General} becomes {@code @}, since both show a value as it is. */
    static List<FormatSection> parse(String format) {
        List<FormatSection> sections = new ArrayList<>();
        var section = new Builder();
        for (Matcher token = TOKEN.matcher(format.isEmpty() ? "General" : format); token.find(); ) {
            if (token.group().equals(";")) {
                sections.add(section.build(format, sections.size()));
                section = new Builder();
            } else {
                section.add(token);
            }
        }
        sections.add(section.build(format, sections.size()));
        return sections;
    }

    static FormatSection forText(List<FormatSection> sections) {
        FormatSection last = sections.get(sections.size() - 1);
        return sections.size() > 3 || (last.symbols.contains("@") && last.format.contains("@")) ? last : GENERAL;
    }

    /** Without conditions, the sections are for positive numbers, negative ones and zero. */
    static FormatSection forNumber(List<FormatSection> all, BigDecimal number) {
        List<FormatSection> sections =
                all.size() > 1 && !forText(all).equals(GENERAL) ? all.subList(0, all.size() - 1) : all;
        for (int i = 0; i < sections.size(); i++) {
            FormatSection section = sections.get(i);
            boolean holds;
            if (!section.condition.isEmpty()) {
                Matcher test = CONDITION.matcher(section.condition);
                holds = !test.matches()
                        || FormatConditions.holds(test.group(1), number.compareTo(new BigDecimal(test.group(2))));
            } else {
                holds = i == sections.size() - 1
                        || (i == 0 ? number.signum() >= sections.size() - 2 : number.signum() < 0);
            }
            if (holds) {
                return section;
            }
        }
        return GENERAL;
    }

    boolean showsValue() {
        return PLACE_FOR_A_VALUE.matcher(symbols).find();
    }

    private static final class Builder {
        private final StringBuilder symbols = new StringBuilder();
        private final StringBuilder layout = new StringBuilder();
        private final StringBuilder before = new StringBuilder();
        private final StringBuilder inside = new StringBuilder();
        private final StringBuilder after = new StringBuilder();
        private boolean begun;
        private String colour = "";
        private String condition = "";

        void add(Matcher token) {
            if (token.group("condition") != null) {
                condition = token.group("condition");
            } else if (token.group("colour") != null) {
                colour = token.group("colour");
            } else if (token.group("symbol") != null || token.group("general") != null) {
                String symbol = token.group("symbol") == null ? "@" : token.group();
                symbols.append(symbol);
                layout.append(symbol);
                if (PLACE_FOR_A_VALUE.matcher(symbol).matches()) {
                    begun = true;
                    inside.append(after);
                    after.setLength(0);
                }
            } else if (token.group("padding") != null) {
                layout.append(' ');
            }
            for (String literal : List.of("quoted", "escaped", "currency", "filler", "plain")) {
                if (token.group(literal) != null && !token.group(literal).isEmpty()) {
                    layout.append(' ');
                    (begun ? after : before).append(token.group(literal));
                }
            }
        }

        FormatSection build(String format, int index) {
            return new FormatSection(
                    format,
                    symbols.toString(),
                    layout.toString(),
                    before.toString(),
                    inside.toString(),
                    after.toString(),
                    colour,
                    condition,
                    index == 1 && !symbols.toString().contains("@"));
        }
    }
}
