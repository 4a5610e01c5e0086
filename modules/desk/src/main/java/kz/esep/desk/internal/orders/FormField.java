package kz.esep.desk.internal.orders;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kz.esep.core.Finding;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Numbering;
import kz.esep.core.model.Trait;
import kz.esep.core.model.ValueType;
import kz.esep.desk.internal.web.Page;
import kz.esep.desk.internal.web.Posted;
import kz.esep.orders.Template;
import org.jspecify.annotations.Nullable;

/**
 * One field of a form, made from its descriptor.
 *
 * @param choices a closed list's titles by value, or none
 * @param hint what to enter, and what a blank means
 */
public record FormField(
        Field field, boolean required, String value, Map<String, String> choices, String hint, List<Finding> findings) {
    /** Keeps a schema's names apart from the form's own. */
    private static final String PREFIX = "field-";

    static FormField of(
            Field field, Descriptor format, LocalDate day, @Nullable String typed, List<Finding> findings, Page page) {
        ValueType type = field.type();
        Map<String, String> choices = new LinkedHashMap<>();
        if (type.isBoolean()) {
            Stream.of("true", "false")
                    .forEach(value -> choices.put(value, page.display().value(field, value)));
        }
        type.codes().stream()
                .filter(code -> code.validity().covers(day))
                .forEach(code -> choices.put(code.value(), page.in(code.title())));

        return new FormField(
                field,
                Template.requires(format, field),
                typed != null ? typed : requireNonNullElse(field.defaultValue(), ""),
                choices,
                hint(field, format, page),
                findings.stream()
                        .filter(finding -> field.name().equals(finding.field()))
                        .toList());
    }

    /** Returns the values that a form has for some fields, without the blank ones. */
    static Map<String, String> typed(Stream<Field> fields, Posted form) throws IOException {
        Map<String, String> typed = new LinkedHashMap<>();
        for (Field field : fields.toList()) {
            typed.put(field.name(), form.field(PREFIX + field.name()));
        }
        typed.values().removeIf(String::isBlank);
        return typed;
    }

    public String name() {
        return PREFIX + field.name();
    }

    private static String hint(Field field, Descriptor format, Page page) {
        Numbering numbering = requireNonNull(format.numbering());
        ValueType type = field.type();
        if (field.name().equals(numbering.number()) || field.name().equals(numbering.issued())) {
            return page.say(field.name().equals(numbering.number()) ? "hint.number" : "hint.now");
        }
        if (field.is(Trait.WHOLE_WITHOUT_DECIMALS)) {
            return page.say("hint.quantity");
        }
        if (type.kind().isTemporal() || field.isAmount()) {
            return page.say("hint."
                    + (type.kind().isNumber() && type.scale() == 0 && !type.hasFreeScale()
                            ? Kind.INTEGER
                            : type.kind()));
        }
        return type.expected().isPresent() ? page.say("hint.expected", type.expected()) : page.in(field.description());
    }
}
