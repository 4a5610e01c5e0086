package kz.esep.generator.schema;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.glassfish.jaxb.core.api.impl.NameConverter;

/** Names the constants of an enum, for the xjc plugin and for the check that runs without xjc. */
public final class ConstantNames {
    /** The constant for the codes that a schema does not list. */
    public static final String UNKNOWN = "UNRECOGNIZED";

    private ConstantNames() {}

    /** A constant is named after its value, and never numbered, so that a new code renames no other. */
    public static String of(String value) {
        String plain = value.replaceAll("\\P{javaJavaIdentifierPart}", "_");
        String words = NameConverter.standard.toConstantName(plain);
        return words.matches("\\p{L}[\\p{L}\\p{N}_]*")
                ? words
                : "VALUE_"
                        + plain.replaceFirst("^_(?=\\d)", "")
                                .toUpperCase(Locale.ROOT)
                                .replaceAll("[^\\p{L}\\p{N}]", "_");
    }

    /**
     * Returns the name of each value. One that the .xjb file or an earlier value has gets a suffix.
     *
     * @param given the names in the .xjb file, by value
     */
    public static Map<String, String> of(List<String> values, Map<String, String> given) {
        Set<String> taken = new HashSet<>(given.values());
        Map<String, String> names = new LinkedHashMap<>(given);
        for (String value : values) {
            names.computeIfAbsent(
                    value,
                    unnamed -> taken.add(of(value))
                            ? of(value)
                            : of(value) + "_X" + HexFormat.of().withUpperCase().formatHex(value.getBytes(UTF_8)));
        }
        return names;
    }
}
