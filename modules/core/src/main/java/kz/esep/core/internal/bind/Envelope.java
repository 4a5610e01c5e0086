package kz.esep.core.internal.bind;

import static java.util.Objects.requireNonNull;

import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlSeeAlso;
import jakarta.xml.bind.annotation.XmlTransient;
import jakarta.xml.bind.annotation.XmlType;
import java.lang.reflect.Field;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kz.esep.core.model.Descriptor;

/**
 * Moves between the object of an envelope and that of its body. A format's class stays the body's when a header is
 * added beside it, so the body's class has a transient twin of each other field of the envelope's.
 */
final class Envelope {
    private final Class<?> type;
    private final Field body;
    private final Map<Field, Field> twins = new LinkedHashMap<>();

    Envelope(Descriptor format, Class<?> bodyType) {
        this.type = Stream.of(bodyType.getAnnotation(XmlSeeAlso.class).value())
                .filter(root -> root.getAnnotation(XmlType.class)
                        .name()
                        .equals(format.outermost().typeName()))
                .findFirst()
                .orElseThrow();
        Map<String, Field> fields =
                Stream.of(type.getDeclaredFields()).collect(Collectors.toMap(Field::getName, Envelope::accessible));
        this.body = fields.values().stream()
                .filter(field -> field.isAnnotationPresent(XmlElement.class)
                        && field.getAnnotation(XmlElement.class)
                                .name()
                                .equals(format.body().name()))
                .findFirst()
                .orElseThrow();
        for (Field twin : bodyType.getDeclaredFields()) {
            if (twin.isAnnotationPresent(XmlTransient.class) && fields.containsKey(twin.getName())) {
                twins.put(accessible(twin), fields.get(twin.getName()));
            }
        }
    }

    Object wrap(Object document) {
        try {
            Object envelope = type.getConstructor().newInstance();
            body.set(envelope, document);
            for (Map.Entry<Field, Field> twin : twins.entrySet()) {
                twin.getValue().set(envelope, twin.getKey().get(document));
            }
            return envelope;
        } catch (ReflectiveOperationException e) {
            throw BindingContext.broken(e);
        }
    }

    /** The envelope's class has filled the twins as JAXB finished it. */
    Object unwrap(Object envelope) {
        try {
            return requireNonNull(body.get(envelope));
        } catch (IllegalAccessException e) {
            throw BindingContext.broken(e);
        }
    }

    private static Field accessible(Field field) {
        field.setAccessible(true);
        return field;
    }
}
