package kz.esep.generator.schema;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.regex.Pattern;

/** Java names for XML names. The xjc plugin uses this too, so it depends on nothing. */
public final class JavaNames {
    private static final Pattern BREAK = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");

    private JavaNames() {}

    /** Returns {@code TradeNo} for {@code TRADE_NO}, {@code trade-no} or {@code tradeNo}. */
    public static String upperCamel(String name) {
        return BREAK.splitAsStream(name)
                .filter(word -> !word.isEmpty())
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT)
                        + word.substring(1).toLowerCase(Locale.ROOT))
                .collect(joining());
    }

    /** Returns what follows {@code get} in a getter's name. Every object already has {@code getClass}. */
    public static String property(String name) {
        String property = upperCamel(name);
        return property.equals("Class") ? "Clazz" : property;
    }

    /** Returns {@code TRADE_NO}, the constant in {@code Fields}, for the property {@code TradeNo}. */
    public static String fieldConstant(String property) {
        return property.replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})", "_").toUpperCase(Locale.ROOT);
    }

    /** Returns {@code tradeNo} for {@code TRADE_NO}. */
    public static String lowerCamel(String name) {
        String upper = upperCamel(name);
        return upper.isEmpty() ? upper : upper.substring(0, 1).toLowerCase(Locale.ROOT) + upper.substring(1);
    }

    /** Returns a name as it is if it reads as a class's, and else in camel case. */
    public static String className(String name) {
        String camel = name.matches("\\p{Lu}[\\p{L}\\p{N}]*") && name.chars().anyMatch(Character::isLowerCase)
                ? name
                : upperCamel(name);
        return camel.matches("\\p{L}.*") ? camel : "Type" + camel;
    }

    /** Returns {@code CAMT_053} for {@code camt.053}. */
    public static String constant(String name) {
        String capitals = name.replaceAll("[^\\p{L}\\p{N}_]+", "_").toUpperCase(Locale.ROOT);
        return capitals.matches("\\p{L}.*") ? capitals : "FORMAT_" + capitals;
    }
}
