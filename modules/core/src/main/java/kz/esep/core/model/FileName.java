package kz.esep.core.model;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a document's file is named.
 *
 * @param template the name that is written, with field names in braces
 * @param requiredPrefix all that the receiver demands of the name, or null if it demands the whole template
 */
public record FileName(String template, @Nullable String requiredPrefix) {
    private static final Pattern FIELD = Pattern.compile("\\{([^}]*)}");

    /** Returns the fields that the name is made of. */
    public List<String> fields() {
        return FIELD.matcher(template).results().map(match -> match.group(1)).toList();
    }

    /** Returns the name for the given field values. */
    public String fill(UnaryOperator<String> valueOfField) {
        return FIELD.matcher(template)
                .replaceAll(match -> Matcher.quoteReplacement(valueOfField.apply(match.group(1))));
    }
}
