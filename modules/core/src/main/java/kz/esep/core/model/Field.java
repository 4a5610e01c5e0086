package kz.esep.core.model;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An attribute, an element that holds one value and stands at most once, or a block's own text.
 *
 * @param name its XML name. An attribute that shares it with an element of its block is led by {@code @}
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
 * @param namespace its XML namespace, or empty
 * @param ownText whether it is the text of its block, whose name it then has
 * @param implied its XSD {@code default} or {@code fixed}, or null
 * @param validity the days on which documents have it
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
        @Nullable FormLabels form,
        String namespace,
        boolean ownText,
        @Nullable Implied implied,
        Validity validity) {

    /** What a block's own text is called where it needs a name beside the block's, as in JSON. */
    public static final String TEXT = "#text";

    /** Creates an attribute or element without a namespace or an implied value. */
    public Field(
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
        this(
                name,
                attribute,
                required,
                title,
                description,
                type,
                aliases,
                traits,
                defaultValue,
                total,
                form,
                "",
                false,
                null,
                Validity.ALWAYS);
    }

    /** Returns the name as a file spells it. */
    public String xmlName() {
        return name.charAt(0) == '@' ? name.substring(1) : name;
    }

    /** Tells whether the field is an element inside its block. */
    public boolean isElement() {
        return !attribute && !ownText;
    }

    /** Returns what a text that may be absent or empty stands for: itself, the implied value, or null. */
    public @Nullable String valueOf(@Nullable String text) {
        if (text != null && !text.isEmpty()) {
            return text;
        }
        return implied != null
                        && attribute == (text == null)
                        && !implied.value().isEmpty()
                ? implied.value()
                : null;
    }

    /** Tells whether the field carries the mark. */
    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** Tells whether a valid document always has a value here that is not empty. */
    public boolean needsValue() {
        return required && !type.allowsEmpty();
    }

    /** Tells whether the field, or one of its codes, holds only from or until a day. */
    public boolean changesByDate() {
        return validity.isLimited()
                || type.codes().stream().anyMatch(code -> code.validity().isLimited());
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
