package kz.esep.orders.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toUnmodifiableSet;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The codes, signs and words by which people name currencies. */
final class CurrencyNames {
    static final int MOST_WORDS = 3;

    private static final Pattern WORD = Pattern.compile("\\p{L}*\\p{Sc}|\\p{L}+");
    private static final Pattern NOT_SIGNIFICANT = Pattern.compile("[^\\p{L}\\p{Sc}]");
    private static final Pattern SIGN = Pattern.compile("\\p{Sc}");
    private static final Set<String> CODES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(toUnmodifiableSet());
    private static final Map<String, Set<String>> BY_NAME = load();

    private CurrencyNames() {}

    static boolean isCode(String text) {
        return CODES.contains(text);
    }

    static boolean isKnown(String name) {
        return BY_NAME.containsKey(key(name));
    }

    /** Tells whether a text is a currency's name, or has a currency's sign in it. */
    static boolean isName(String text) {
        return isKnown(text) || SIGN.matcher(text).find();
    }

    /** Tells whether a name can mean a currency. A sign such as $ can mean several. */
    static boolean canMean(String name, String code) {
        return codes(name).contains(code);
    }

    /** Returns the codes that a name can mean. */
    static Set<String> codes(String name) {
        return BY_NAME.getOrDefault(key(name), Set.of());
    }

    /** Returns the names in a text, each in as many words as it has. Among other words, one letter is no name. */
    static List<String> namesIn(String text) {
        List<String> words = words(text);
        List<String> names = new ArrayList<>();
        int from = 0;
        while (from < words.size()) {
            int to = Math.min(words.size(), from + MOST_WORDS);
            while (to > from + 1 && !isKnown(String.join(" ", words.subList(from, to)))) {
                to--;
            }
            String name = String.join(" ", words.subList(from, to));
            if (isName(name) && (words.size() == 1 || !name.matches("\\p{L}"))) {
                names.add(name);
            }
            from = to;
        }
        return names;
    }

    /** Returns the words and signs of a text. */
    static List<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).toList();
    }

    private static String key(String name) {
        return NOT_SIGNIFICANT.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    }

    private static Map<String, Set<String>> load() {
        var names = new Properties();
        try (Reader in = new InputStreamReader(
                requireNonNull(CurrencyNames.class.getResourceAsStream("currencies.properties")), UTF_8)) {
            names.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, Set<String>> byName = new HashMap<>();
        for (String code : CODES) {
            for (String name : (code + "," + names.getProperty(code, code)).split(",", -1)) {
                byName.computeIfAbsent(key(name), key -> new HashSet<>()).add(code);
            }
        }
        return byName;
    }
}
