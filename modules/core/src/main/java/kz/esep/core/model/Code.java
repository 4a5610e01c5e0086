package kz.esep.core.model;

import java.util.List;

/**
 * One entry of a list of codes.
 *
 * @param value the code as it is written
 * @param title what it means
 * @param aliases other spellings that are read as this code
 * @param validity the days on which it may be used
 */
public record Code(String value, Text title, List<String> aliases, Validity validity) {
    /** Creates a code without dates. */
    public Code(String value, Text title, List<String> aliases) {
        this(value, title, aliases, Validity.ALWAYS);
    }
}
