package kz.esep.core.model;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An attribute, or an element that holds one value.
 *
 * @param name its XML name
 * @param attribute whether it is an attribute
 * @param required whether it must be present, which does not forbid an empty value
 * @param title its short name for people
 * @param description what the title leaves out
 * @param type its values
 * @param aliases other XML names that are read as this one
 * @param traits its marks and those of its type
 * @param defaultValue what a blank cell in a table of orders means
 * @param total how it adds up, or null if it does not
 * @param form its place on an official form, or null
 */
public record Field(
        String name,
        boolean attribute,
        boolean required,
        Text title,
        Text description,
        ValueType type,
        List<String> aliases,
        Set<Trait> traits,
        @Nullable String defaultValue,
        @Nullable Total total,
        @Nullable FormLabels form) {

    /** Tells whether the field carries the mark. */
    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** Tells whether a valid document always has a value here that is not empty. */
    public boolean needsValue() {
        return required && !type.allowsEmpty();
    }

    /** Tells whether values are amounts or quantities, as opposed to numbers that name something. */
    public boolean isAmount() {
        return type.kind().isNumber() && !is(Trait.IDENTIFIER) && type.codes().isEmpty();
    }

    /** Returns the title and the XML name, as messages name a field. */
    public Phrase label() {
        return language -> title.in(language).equals(name) ? name : title.in(language) + " (" + name + ")";
    }
}
