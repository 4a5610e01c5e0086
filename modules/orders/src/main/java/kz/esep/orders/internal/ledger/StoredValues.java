package kz.esep.orders.internal.ledger;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import kz.esep.core.model.Code;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.ValueType;
import kz.esep.core.support.Numbers;
import kz.esep.core.support.PublishedValues;
import kz.esep.core.support.Temporals;
import kz.esep.core.support.XmlValues;
import org.jspecify.annotations.Nullable;

/**
 * An order's file as today's schema reads it. It may be older than that schema, so nothing is validated.
 *
 * @param fields canonical texts by the names of {@link Descriptor#singleFields()}, without the empty ones
 * @param understood false if the file has a tag or a spelling that the schema no longer knows
 */
public record StoredValues(Map<String, String> fields, boolean understood) {

    /** Reads the files of one format. */
    public static final class Reader {
        private final Descriptor format;
        private final Map<String, Field> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

        public Reader(Descriptor format) {
            this.format = format;
            for (Field field : format.singleFields()) {
                byName.put(field.name().replace("@", ""), field);
                field.aliases().forEach(alias -> byName.putIfAbsent(alias, field));
            }
        }

        public Descriptor format() {
            return format;
        }

        public StoredValues read(byte[] file) throws IOException {
            Map<String, String> fields = new LinkedHashMap<>();
            boolean understood = true;
            for (Map.Entry<String, String> leaf : XmlValues.of(file).entrySet()) {
                String path = leaf.getKey();
                String body = format.body().name() + "/";
                Field field = byName.get(
                        format.envelope() != null && path.startsWith(body) ? path.substring(body.length()) : path);
                String text = field == null ? null : canonical(field, leaf.getValue());
                if (field != null && text != null) {
                    fields.put(field.name(), text);
                } else {
                    understood = false;
                }
            }
            return new StoredValues(fields, understood);
        }

        private static @Nullable String canonical(Field field, String text) {
            ValueType type = field.type();
            if (type.kind().isNumber()) {
                return Numbers.read(field, text, false).text();
            } else if (type.kind().isTemporal()) {
                return type.verbatim()
                        ? PublishedValues.read(field, text, false).text()
                        : Temporals.read(type, text, true).text();
            }
            return type.codes().isEmpty()
                    ? text
                    : type.codes().stream()
                            .filter(code ->
                                    code.value().equals(text) || code.aliases().contains(text))
                            .map(Code::value)
                            .findFirst()
                            .orElse(null);
        }
    }
}
