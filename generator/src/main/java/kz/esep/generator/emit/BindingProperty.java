package kz.esep.generator.emit;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Direction;
import kz.esep.core.model.Field;
import kz.esep.core.model.Implied;
import kz.esep.core.model.Language;
import kz.esep.core.model.Text;
import kz.esep.core.model.Trait;
import kz.esep.core.model.Validity;
import kz.esep.core.model.ValueType;
import kz.esep.generator.xjc.BindingNotes;

/**
 * A property of a generated class.
 *
 * @param form what it is in XML
 * @param type the type that xjc sees
 * @param notes what the xjc plugin must know besides, by the names in {@link BindingNotes}
 * @param qualified whether it leaves its Java name to another
 */
record BindingProperty(
        String form, String xmlName, String type, boolean list, Map<String, String> notes, boolean qualified) {
    private static final String STRING = "xs:string";

    /** Returns the properties of a block's class, with its elements in the order of the file. */
    static List<BindingProperty> of(Block block, Descriptor format, boolean inEnvelope) {
        List<BindingProperty> all = new ArrayList<>();
        for (List<String> run : block.content().runs()) {
            Field field = block.field(run.get(0)).orElse(null);
            if (run.size() > 1) {
                all.add(ofRun(block, run));
            } else if (field != null) {
                all.add(ofValue(field, BindingNotes.ELEMENT, field.required(), false, format, inEnvelope));
            } else {
                all.add(ofBlock(block.child(run.get(0)).orElseThrow(), format, inEnvelope));
            }
        }
        for (Field field : block.fields()) {
            if (!field.isElement()) {
                String form = field.attribute() ? BindingNotes.ATTRIBUTE : BindingNotes.TEXT;
                all.add(ofValue(field, form, field.required(), false, format, inEnvelope));
            }
        }
        return all;
    }

    /** Tells a property from the others of its class. */
    String key() {
        return form + " " + xmlName;
    }

    boolean isElement() {
        return !form.equals(BindingNotes.ATTRIBUTE) && !form.equals(BindingNotes.TEXT);
    }

    /** Returns the name from which xjc makes the Java name, unless another property has it. */
    String wishedName() {
        return switch (form) {
            case BindingNotes.TEXT -> "value";
            case BindingNotes.ANY -> "any";
            case BindingNotes.RUN -> Stream.of(xmlName.split(" ", -1)).limit(2).collect(joining("_or_"));
            default -> xmlName;
        };
    }

    /** Returns this property for a class that also serves blocks without it. */
    BindingProperty optional() {
        Map<String, String> changed = new TreeMap<>(notes);
        changed.remove(BindingNotes.INITIAL);
        changed.put(BindingNotes.NULLABLE, "");
        return new BindingProperty(form, xmlName, type, list, changed, qualified);
    }

    /** Returns one property for this and another document's, unless they are blocks of different classes. */
    Optional<BindingProperty> with(BindingProperty other) {
        if (type.equals(other.type) && list == other.list && behaviour().equals(other.behaviour())) {
            return Optional.of(other.notes.containsKey(BindingNotes.NULLABLE) ? other : this);
        }
        if (list != other.list
                || notes.containsKey(BindingNotes.BLOCK)
                || other.notes.containsKey(BindingNotes.BLOCK)
                || form.equals(BindingNotes.RUN)) {
            return Optional.empty();
        }
        Map<String, String> plain = new TreeMap<>(notes);
        plain.keySet().retainAll(Set.of(BindingNotes.DOC, BindingNotes.NAMESPACE));
        return Optional.of(new BindingProperty(form, xmlName, STRING, list, plain, qualified).optional());
    }

    private Map<String, String> behaviour() {
        Map<String, String> behaviour = new TreeMap<>(notes);
        behaviour.keySet().removeAll(Set.of(BindingNotes.DOC, BindingNotes.NULLABLE));
        return behaviour;
    }

    private static BindingProperty ofRun(Block block, List<String> run) {
        String members = run.stream()
                .map(name -> block.child(name).orElseThrow())
                .map(member -> String.join(" ", member.name(), member.typeName(), member.namespace()))
                .collect(joining("\n"));
        String doc = "The elements {@code " + String.join("}, {@code ", run) + "}, in the order of the file.";
        return new BindingProperty(
                BindingNotes.RUN,
                String.join(" ", run),
                STRING,
                true,
                Map.of(BindingNotes.MEMBERS, members, BindingNotes.DOC, doc),
                false);
    }

    private static BindingProperty ofBlock(Block block, Descriptor format, boolean inEnvelope) {
        if (block.isValue()) {
            String form = block.name().equals(Block.ANY) ? BindingNotes.ANY : BindingNotes.ELEMENT;
            return ofValue(block.fields().get(0), form, block.minOccurs() > 0, block.repeats(), format, inEnvelope);
        }
        Map<String, String> notes = new TreeMap<>(Map.of(
                BindingNotes.BLOCK, "",
                BindingNotes.NAMESPACE, block.namespace(),
                BindingNotes.DOC,
                        Javadoc.of(
                                block.title(),
                                "Block {@code " + block.name() + "}." + days(block.validity()),
                                Text.NONE)));
        var property = new BindingProperty(
                BindingNotes.ELEMENT,
                block.name(),
                block.typeName(),
                block.repeats(),
                notes,
                block.traits().contains(Trait.QUALIFIED));
        return block.minOccurs() == 0 ? property.optional() : property;
    }

    private static BindingProperty ofValue(
            Field field, String form, boolean required, boolean list, Descriptor format, boolean inEnvelope) {
        ValueType type = field.type();
        boolean plainText = BindingType.of(type).equals(STRING);
        Implied implied = field.implied();
        boolean nullable = (!required && !(implied != null && field.attribute())) || (type.allowsEmpty() && !plainText);
        String presence = implied != null
                ? (implied.fixed() ? "always " : "by default ")
                        + (implied.value().isEmpty() ? "empty" : "<code>" + Javadoc.escape(implied.value()) + "</code>")
                : nullable
                        ? "null if it is absent or empty"
                        : type.allowsEmpty() ? "required, and may be empty" : "required";
        Map<String, String> notes = new TreeMap<>(Map.of(
                BindingNotes.NAMESPACE, field.namespace(),
                BindingNotes.DOC,
                        Javadoc.of(
                                field.title(),
                                "Field {@code " + field.xmlName() + "}" + (list ? "." : ": " + presence + ".")
                                        + days(field.validity()),
                                field.description())));
        if (nullable) {
            notes.put(BindingNotes.NULLABLE, "");
        }
        if (type.written() != null) {
            notes.put(BindingNotes.WRITTEN, type.written());
        } else {
            // What must be present starts empty or with its only value, so that plain JAXB writes a valid file too.
            if (required && !list && (implied != null || type.allowsEmpty() || form.equals(BindingNotes.TEXT))) {
                notes.put(BindingNotes.INITIAL, implied == null ? "" : implied.value());
            }
            if (implied != null) {
                notes.put(BindingNotes.IMPLIED, implied.value());
            }
            if (type.verbatim() && type.kind().isTemporal()) {
                notes.put(BindingNotes.OFFSET, "");
            }
            if (implied != null
                    || (!plainText
                            && (inEnvelope
                                    || notes.containsKey(BindingNotes.INITIAL)
                                    || losesSpelling(type, list, format)))) {
                notes.put(BindingNotes.KEEPS_TEXT, "");
            }
        }
        return new BindingProperty(
                form,
                form.equals(BindingNotes.TEXT) ? "" : field.xmlName(),
                BindingType.of(type),
                list,
                notes,
                field.is(Trait.QUALIFIED));
    }

    private static String days(Validity days) {
        return days.isLimited()
                ? " Documents " + (days.required() ? "must" : "may") + " have it " + days.in(Language.EN) + "."
                : "";
    }

    /** Tells whether the Java value cannot hold all that a file may say. */
    private static boolean losesSpelling(ValueType type, boolean list, Descriptor format) {
        return type.allowsBareDate()
                || (BindingType.isEnum(type) && format.direction() == Direction.INBOUND)
                || (type.allowsEmpty() && (list || type.verbatim()))
                || (type.verbatim()
                        && (type.kind().isTemporal() || !type.patterns().isEmpty()));
    }
}
