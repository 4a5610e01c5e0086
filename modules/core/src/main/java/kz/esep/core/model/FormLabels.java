package kz.esep.core.model;

import static java.util.Objects.requireNonNullElse;

/**
 * The words around a field on an official printed form.
 *
 * @param label the words that lead to the value
 * @param heading the heading of a table that starts with this field
 * @param column the heading of that table's values
 * @param caption a row without a value that stands above this field
 */
public record FormLabels(Text label, Text heading, Text column, Text caption) {
    /** Returns a field's labels. A field that has none of its own goes by its title. */
    public static FormLabels of(Field field) {
        FormLabels own = requireNonNullElse(field.form(), new FormLabels(Text.NONE, Text.NONE, Text.NONE, Text.NONE));
        return new FormLabels(own.label().or(field.title()), own.heading(), own.column(), own.caption());
    }
}
