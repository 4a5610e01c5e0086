package kz.esep.core.support;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import kz.esep.core.internal.finding.InputLimits;

/** Reads numbers as people write them: with a decimal comma or point, and with thousands in groups. */
public final class GroupedNumbers {
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)");
    private static final Pattern SPACED = Pattern.compile("[+-]?\\d{1,3}([\\h'’]\\d{3})+([.,]\\d+)?");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[+-]?[1-9]\\d{0,2}((,\\d{3})+\\.\\d+|(,\\d{3}){2,})");
    private static final Pattern DOT_GROUPS = Pattern.compile("[+-]?[1-9]\\d{0,2}((\\.\\d{3})+,\\d+|(\\.\\d{3}){2,})");
    private static final Pattern AMBIGUOUS = Pattern.compile("[+−-]?[1-9]\\d{0,2}[.,]\\d{3}");

    private GroupedNumbers() {}

    /** Tells whether a text's one separator could mark thousands as well as decimals, as in {@code 1,500}. */
    public static boolean isAmbiguous(String text) {
        return AMBIGUOUS.matcher(text).matches();
    }

    /** Returns the exact number, unless the text is none or is ambiguous. */
    public static Optional<BigDecimal> parse(String spelt) {
        String text = spelt.replace('−', '-');
        if (text.length() > InputLimits.NUMBER_LENGTH || isAmbiguous(text)) {
            return Optional.empty();
        } else if (COMMA_GROUPS.matcher(text).matches()) {
            return Optional.of(new BigDecimal(text.replace(",", "")));
        } else if (DOT_GROUPS.matcher(text).matches()) {
            return Optional.of(new BigDecimal(text.replace(".", "").replace(',', '.')));
        } else if (PLAIN.matcher(text).matches() || SPACED.matcher(text).matches()) {
            return Optional.of(new BigDecimal(text.replaceAll("[\\h'’]", "").replace(',', '.')));
        }
        return Optional.empty();
    }
}
