package kz.esep.core.spi;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kz.esep.shaded.validator.routines.IBANValidator;
import kz.esep.shaded.validator.routines.ISINValidator;
import org.jspecify.annotations.Nullable;

/**
 * The operators and functions of rule tests. As in XPath, a comparison with an absent value is false; arithmetic on one
 * is absent.
 */
public final class Operators {
    private static final int BIN_LENGTH = 12;
    private static final int BIN_MODULUS = 11;

    private Operators() {}

    /** The operator {@code =}. */
    public static <T extends Comparable<? super T>> boolean equal(@Nullable T left, @Nullable T right) {
        return left != null && right != null && left.compareTo(right) == 0;
    }

    /** The operator {@code !=}. */
    public static <T extends Comparable<? super T>> boolean differ(@Nullable T left, @Nullable T right) {
        return left != null && right != null && left.compareTo(right) != 0;
    }

    /** The operator {@code <}. */
    public static <T extends Comparable<? super T>> boolean less(@Nullable T left, @Nullable T right) {
        return left != null && right != null && left.compareTo(right) < 0;
    }

    /** The operator {@code <=}. */
    public static <T extends Comparable<? super T>> boolean atMost(@Nullable T left, @Nullable T right) {
        return left != null && right != null && left.compareTo(right) <= 0;
    }

    /** The operator {@code >}. */
    public static <T extends Comparable<? super T>> boolean greater(@Nullable T left, @Nullable T right) {
        return less(right, left);
    }

    /** The operator {@code >=}. */
    public static <T extends Comparable<? super T>> boolean atLeast(@Nullable T left, @Nullable T right) {
        return atMost(right, left);
    }

    /** The operator {@code +}. */
    public static @Nullable BigDecimal plus(@Nullable BigDecimal left, @Nullable BigDecimal right) {
        return left == null || right == null ? null : left.add(right);
    }

    /** The operator {@code -}. */
    public static @Nullable BigDecimal minus(@Nullable BigDecimal left, @Nullable BigDecimal right) {
        return left == null || right == null ? null : left.subtract(right);
    }

    /** The operator {@code *}. */
    public static @Nullable BigDecimal times(@Nullable BigDecimal left, @Nullable BigDecimal right) {
        return left == null || right == null ? null : left.multiply(right);
    }

    /** The operator {@code mod}. It is absent for a divisor of zero. */
    public static @Nullable BigDecimal mod(@Nullable BigDecimal left, @Nullable BigDecimal right) {
        return left == null || right == null || right.signum() == 0 ? null : left.remainder(right);
    }

    /** The function {@code abs}. */
    public static @Nullable BigDecimal abs(@Nullable BigDecimal number) {
        return number == null ? null : number.abs();
    }

    /** The function {@code string-length}. */
    public static BigDecimal stringLength(@Nullable String text) {
        return BigDecimal.valueOf(text == null ? 0 : text.codePointCount(0, text.length()));
    }

    /** The function {@code starts-with}. */
    public static boolean startsWith(@Nullable String text, @Nullable String start) {
        return text != null && start != null && text.startsWith(start);
    }

    /** The function {@code contains}. */
    public static boolean contains(@Nullable String text, @Nullable String part) {
        return text != null && part != null && text.contains(part);
    }

    /** The function {@code matches}: whether the pattern is found anywhere in the text. */
    public static boolean matches(@Nullable String text, Pattern pattern) {
        return text != null && pattern.matcher(text).find();
    }

    /** The function {@code isin}: ISO 6166. The prefix is not checked, since new ones keep being assigned. */
    public static boolean isin(@Nullable String text) {
        return ISINValidator.getInstance(false).isValid(text);
    }

    /** The function {@code iban}: ISO 13616, with each country's length. */
    public static boolean iban(@Nullable String text) {
        return IBANValidator.getInstance().isValid(text);
    }

    /** The function {@code currency}: a code of ISO 4217 that stands for money. */
    public static boolean currency(@Nullable String text) {
        try {
            return text != null && Currency.getInstance(text).getDefaultFractionDigits() >= 0;
        } catch (IllegalArgumentException unknown) {
            return false;
        }
    }

    /** The function {@code currency-in-use}: a currency that has not been withdrawn, as far as this JDK knows. */
    public static boolean currencyInUse(@Nullable String text) {
        return currency(text) && (Currencies.OF_COUNTRIES.contains(text) || Currencies.SECONDARY.contains(text));
    }

    /** The function {@code currency-decimals}: how many decimals a currency has. */
    public static @Nullable BigDecimal currencyDecimals(@Nullable String text) {
        return currency(text) ? BigDecimal.valueOf(Currency.getInstance(text).getDefaultFractionDigits()) : null;
    }

    /** The function {@code decimals}: how many decimals a number has, without trailing zeros. */
    public static @Nullable BigDecimal decimals(@Nullable BigDecimal number) {
        return number == null
                ? null
                : BigDecimal.valueOf(Math.max(0, number.stripTrailingZeros().scale()));
    }

    /** The function {@code bin}: a business identification number of Kazakhstan. */
    public static boolean bin(@Nullable String text) {
        if (text == null || text.length() != BIN_LENGTH || !text.chars().allMatch(c -> c >= '0' && c <= '9')) {
            return false;
        }
        int check = binRemainder(text, 0);
        return (check == 10 ? binRemainder(text, 2) : check) == text.charAt(BIN_LENGTH - 1) - '0';
    }

    private static int binRemainder(String digits, int weightShift) {
        int sum = 0;
        for (int i = 0; i < BIN_LENGTH - 1; i++) {
            sum += (digits.charAt(i) - '0') * ((i + weightShift) % BIN_MODULUS + 1);
        }
        return sum % BIN_MODULUS;
    }

    /** Tells the currencies of today from the withdrawn ones, which the JDK lists alike. It is filled on first use. */
    private static final class Currencies {
        /** The codes of ISO 4217 that are in use beside a country's main one. */
        private static final Set<String> SECONDARY =
                Set.of("BOV", "CHE", "CHW", "CLF", "COU", "MXV", "USN", "UYI", "UYW", "VED");

        private static final Set<String> OF_COUNTRIES = Stream.of(Locale.getISOCountries())
                .flatMap(country -> Stream.ofNullable(Currency.getInstance(
                        new Locale.Builder().setRegion(country).build())))
                .map(Currency::getCurrencyCode)
                .collect(Collectors.toSet());
    }

    /** Returns the number that a text spells in plain digits, or null. */
    public static @Nullable BigDecimal number(@Nullable String text) {
        return text != null && text.strip().matches("[+-]?\\d{1,50}(\\.\\d{1,50})?")
                ? new BigDecimal(text.strip())
                : null;
    }
}
