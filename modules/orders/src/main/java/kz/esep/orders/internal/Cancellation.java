package kz.esep.orders.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.core.Formats;
import kz.esep.core.Input;
import kz.esep.core.Recognised;
import kz.esep.core.Result;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Language;
import kz.esep.core.model.Numbering;
import kz.esep.core.model.OrderTerms;
import kz.esep.core.model.Severity;
import kz.esep.core.spi.Message;
import org.jspecify.annotations.Nullable;

/** Derives the order that cancels another, as the {@code e:cancels} of its schema says. */
public final class Cancellation {
    private final Descriptor format;
    private final Numbering numbering;
    private final OrderTerms.Cancelling terms;

    public Cancellation(Descriptor format) {
        this.format = format;
        this.numbering = requireNonNull(format.numbering());
        this.terms = requireNonNull(format.terms().cancelling());
    }

    public static BatchRequest of(Input order, @Nullable String number, Map<String, String> values, Locale locale)
            throws IOException {
        Formats formats = OrderFormats.cancellable().withLocale(locale);
        if (formats.all().isEmpty()) {
            throw new IllegalStateException("No installed format has e:cancels in its schema");
        }
        Result<Recognised<?>> read = formats.read(order);
        if (!read.isValid()) {
            // With no order to plan, any format gives the same findings.
            return new BatchRequest(formats.all().get(0), List.of(), read.findings());
        }
        Format<?> format = read.orElseThrow().format();
        var cancellation = new Cancellation(format.descriptor());
        Map<String, String> original = fieldsOf(read.orElseThrow());
        String cancelled = original.getOrDefault(cancellation.numbering.number(), "");
        Function<Message, Finding> error = message -> message.toFinding(Severity.ERROR, Language.of(locale));
        OrderTerms.FieldValue sign = cancellation.terms.sign();
        if (!original.getOrDefault(cancellation.terms.number(), "").isBlank()
                || (sign != null && sign.value().equals(original.get(sign.field())))) {
            return new BatchRequest(
                    format, List.of(), List.of(error.apply(OrderMessages.get("cancels-cancellation", cancelled))));
        }
        Map<String, String> fields = cancellation.derivedFrom(original);
        fields.compute(cancellation.numbering.number(), (name, old) -> number);
        List<Finding> findings = new ArrayList<>(read.findings());
        values.forEach((name, value) -> {
            if (cancellation.settable().anyMatch(field -> field.name().equals(name))) {
                fields.put(name, value);
            } else {
                findings.add(error.apply(OrderMessages.get("cancel-value.fixed", name)));
            }
        });
        return new BatchRequest(
                format, List.of(new Proposal(0, fields, Map.of(), Set.of(), cancelled, null)), findings);
    }

    /** Returns what a cancellation takes from its order and its schema. The rest is filled as in any new order. */
    public Map<String, String> derivedFrom(Map<String, String> original) {
        Map<String, String> fields = new HashMap<>(original);
        terms.anew().forEach(fields::remove);
        fields.remove(numbering.number());
        fields.remove(numbering.issued());
        constants().forEach(constant -> fields.put(constant.field(), constant.value()));
        copy(original, numbering.number(), fields, terms.number());
        copy(original, numbering.issued(), fields, terms.issued());
        terms.copies().forEach(copy -> copy(original, copy.from(), fields, copy.to()));
        return fields;
    }

    /** Returns the fields to which a person may give a value. */
    public Stream<Field> settable() {
        return format.singleFields().stream()
                .filter(field -> field.changesByDate() || terms.anew().contains(field.name()));
    }

    /** Tells whether a cancellation says in a field what its order did. Where the schema names no sign, any code may be it. */
    boolean repeats(Field field) {
        String name = field.name();
        return !List.of(terms.number(), terms.issued()).contains(name)
                && !terms.anew().contains(name)
                && constants().noneMatch(constant -> constant.field().equals(name))
                && (terms.sign() != null || field.type().codes().isEmpty());
    }

    Stream<OrderTerms.FieldValue> constants() {
        return Stream.concat(Stream.ofNullable(terms.sign()), terms.constants().stream());
    }

    private void copy(Map<String, String> original, String from, Map<String, String> fields, String to) {
        String value = original.get(from);
        // A field for a day takes the day of a time.
        boolean day = OrderFields.kindOf(format, to) == Kind.DATE;
        fields.compute(to, (name, old) -> value != null && day ? value.replaceFirst("T.*", "") : value);
    }

    private static <T> Map<String, String> fieldsOf(Recognised<T> order) {
        return order.format().fields(order.document());
    }
}
