package kz.esep.core.support;

import java.util.Currency;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells the currencies of today from the withdrawn ones, which the JDK lists alike. */
public final class Currencies {
    /** The codes of ISO 4217 that are in use beside a country's main one. */
    private static final Set<String> SECONDARY =
            Set.of("BOV", "CHE", "CHW", "CLF", "COU", "MXV", "USN", "UYI", "UYW", "VED");

    private static final Set<String> OF_COUNTRIES = Stream.of(Locale.getISOCountries())
            .flatMap(country -> Stream.ofNullable(
                    Currency.getInstance(new Locale.Builder().setRegion(country).build())))
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toSet());

    private Currencies() {}

    public static boolean isInUse(String code) {
        return OF_COUNTRIES.contains(code) || SECONDARY.contains(code);
    }
}
