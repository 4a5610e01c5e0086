package kz.esep.orders.internal.ledger;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Numbering;
import kz.esep.core.model.OrderTerms;
import kz.esep.core.model.Trait;
import kz.esep.core.model.ValueType;
import kz.esep.core.support.Digests;
import kz.esep.core.support.Texts;
import org.jspecify.annotations.Nullable;

/** The one definition of "the same order": by what the XSD says that orders move, wherever they stand. */
public final class OrderIdentity {
    /** What a schema without {@code e:duplicates} gets. */
    private static final int USUAL_DAYS = 7;

    /** What a new order is to another, closest first. */
    public enum Relation {
        /** They move the same. */
        SAME,
        /** The firm gives both one reference, and they are not the two orders of one transfer. */
        SAME_REFERENCE,
        /** They agree in what a correction usually keeps. */
        SIMILAR
    }

    private final Descriptor format;
    private final Numbering numbering;
    private final Map<String, Field> byName = new LinkedHashMap<>();
    private final Map<Relation, List<Field>> compared = new EnumMap<>(Relation.class);
    private final List<Field> whole;
    private final @Nullable Field reference;
    private final @Nullable Integer recurs;

    public OrderIdentity(Descriptor format) {
        this.format = format;
        this.numbering = requireNonNull(format.numbering());
        format.singleFields().forEach(field -> byName.put(field.name(), field));
        List<String> newInEachRun = List.of(numbering.number(), numbering.issued());
        this.whole = fields(name -> !newInEachRun.contains(name));
        OrderTerms.Sameness declared = format.terms().sameness();
        this.recurs = declared == null ? Integer.valueOf(USUAL_DAYS) : declared.recurs();
        this.reference = declared == null ? null : byName.get(declared.reference());
        compared.put(Relation.SAME, declared == null ? whole : fields(declared.same()::contains));
        if (reference != null) {
            compared.put(Relation.SAME_REFERENCE, List.of(field(numbering.issuer()), reference));
        }
        if (declared != null && !declared.similar().isEmpty()) {
            compared.put(Relation.SIMILAR, fields(declared.similar()::contains));
        }
    }

    /** Returns for how many days a repeat gets a warning, or nothing if it is refused at any age. */
    public OptionalInt recurs() {
        return recurs == null ? OptionalInt.empty() : OptionalInt.of(recurs);
    }

    /** Returns the fields in which two orders of a relation agree. */
    public List<Field> fieldsOf(Relation relation) {
        return compared.getOrDefault(relation, List.of());
    }

    public Optional<Relation> relation(Map<String, String> fresh, StoredValues other) {
        return compared.keySet().stream()
                .filter(relation -> differing(fieldsOf(relation), fresh, other).isEmpty())
                .filter(relation -> relation != Relation.SAME_REFERENCE
                        || (hasReference(fresh) && hasReference(other.fields()) && !arePair(fresh, other.fields())))
                .findFirst();
    }

    /** Returns, for each relation that an order can have, a digest that all orders so related share. */
    public Map<Relation, String> keys(Map<String, String> order) {
        Map<Relation, String> keys = new EnumMap<>(Relation.class);
        compared.forEach((relation, fields) -> {
            if (relation != Relation.SAME_REFERENCE || hasReference(order)) {
                String prefix = switch (relation) {
                    case SAME -> "=";
                    case SAME_REFERENCE -> "#";
                    case SIMILAR -> "~";
                };
                keys.put(relation, prefix + digest(fields.stream().map(field -> value(field, order))));
            }
        });
        return keys;
    }

    /** Returns a digest for each account that an order names. */
    public Map<Field, String> accountKeys(Map<String, String> order) {
        Map<Field, String> keys = new LinkedHashMap<>();
        for (Field field : byName.values()) {
            if (field.is(Trait.ACCOUNT) && !value(field, order).isEmpty()) {
                keys.put(field, "$" + digest(Stream.of(field.name(), value(field, order))));
            }
        }
        return keys;
    }

    /** Returns the key of all orders that move the same. */
    public String sameKey(Map<String, String> order) {
        return requireNonNull(keys(order).get(Relation.SAME));
    }

    /** Tells whether two orders cancel the same one, or both none. */
    public boolean cancelAlike(Map<String, String> one, Map<String, String> other) {
        return Series.cancelledBy(format, one).equals(Series.cancelledBy(format, other));
    }

    /** Returns the fields that say what is moved, and that an order leaves blank. */
    public List<Field> blanks(Map<String, String> order) {
        return fieldsOf(Relation.SAME).stream()
                .filter(field -> value(field, order).isEmpty())
                .toList();
    }

    /** Returns digests of which two orders share one if they move the same but for one field. */
    public List<String> keysButOne(Map<String, String> order) {
        List<String> values = fieldsOf(Relation.SAME).stream()
                .map(field -> value(field, order))
                .toList();
        return IntStream.range(0, values.size())
                .mapToObj(left ->
                        digest(IntStream.range(0, values.size()).mapToObj(i -> i == left ? "\1" : values.get(i))))
                .toList();
    }

    /** Returns a digest of all that an order says apart from its number and time. */
    public String ofWhole(Map<String, String> fields) {
        return digest(whole.stream()
                .map(field -> field.name().equals(numbering.issuer())
                        ? value(field, fields)
                        : fields.getOrDefault(field.name(), "")));
    }

    /** Tells whether an order has a value, in any spelling. */
    public boolean says(Map<String, String> order, OrderTerms.FieldValue wanted) {
        Field field = field(wanted.field());
        return value(field, order).equals(value(field, Map.of(wanted.field(), wanted.value())));
    }

    /** Tells whether two orders agree in a field. */
    public boolean agreeIn(String name, Map<String, String> fresh, StoredValues other) {
        return differing(List.of(field(name)), fresh, other).isEmpty();
    }

    /** Where an old order lacks a value that it may have had under another name, it is taken to agree. */
    public static List<Field> differing(List<Field> fields, Map<String, String> fresh, StoredValues other) {
        return fields.stream()
                .filter(field -> {
                    String old = value(field, other.fields());
                    boolean unknown = !other.fields().containsKey(field.name())
                            && (!other.understood() || (field.needsValue() && old.isEmpty()));
                    return !unknown && !old.equals(value(field, fresh));
                })
                .toList();
    }

    /** Tells whether a stored order can be found by its keys, and need not be compared field by field. */
    boolean isComplete(StoredValues stored) {
        return stored.understood()
                && stored.fields().containsKey(numbering.issued())
                && compared.values().stream()
                        .flatMap(List::stream)
                        .noneMatch(field -> field.needsValue()
                                && value(field, stored.fields()).isEmpty());
    }

    /** Returns a digest of all in the schema that keys depend on. */
    String version() {
        Stream<String> fields = byName.values().stream().map(field -> {
            ValueType type = field.type();
            return Arrays.asList(
                            field.name(),
                            field.aliases(),
                            field.needsValue(),
                            field.is(Trait.ACCOUNT),
                            field.defaultValue(),
                            field.implied(),
                            type.kind(),
                            type.written(),
                            type.spellings(),
                            type.verbatim(),
                            type.codes().stream()
                                    .map(code -> code.value() + code.aliases())
                                    .toList(),
                            compared.keySet().stream()
                                    // By name, since comparing whole fields is slow and this runs for every batch.
                                    .filter(relation -> fieldsOf(relation).stream()
                                            .map(Field::name)
                                            .anyMatch(field.name()::equals))
                                    .toList())
                    .toString();
        });
        return digest(Stream.concat(
                fields,
                Stream.of(Arrays.asList(
                                format.zone(),
                                format.body().name(),
                                numbering,
                                format.terms().cancelling(),
                                recurs == null)
                        .toString())));
    }

    /** A cancellation only repeats the reference of its order. */
    private boolean hasReference(Map<String, String> order) {
        return reference != null
                && !value(reference, order).isEmpty()
                && Series.cancelledBy(format, order).isEmpty();
    }

    private boolean arePair(Map<String, String> one, Map<String, String> other) {
        return deliversTo(one, other) || deliversTo(other, one);
    }

    private boolean deliversTo(Map<String, String> delivering, Map<String, String> receiving) {
        OrderTerms.Pair pair = format.terms().pair();
        return pair != null
                && pair.delivers().equals(delivering.get(pair.side()))
                && pair.receives().equals(receiving.get(pair.side()))
                && (pair.only().isEmpty()
                        || pair.only().stream().anyMatch(only -> only.value().equals(delivering.get(only.field()))))
                && pair.matches().stream()
                        .allMatch(match -> value(field(match.delivering()), delivering)
                                .equals(value(field(match.receiving()), receiving)));
    }

    private Field field(String name) {
        return requireNonNull(byName.get(name));
    }

    private List<Field> fields(Predicate<String> named) {
        return byName.values().stream()
                .filter(field -> named.test(field.name()))
                .toList();
    }

    /** Returns one text for all spellings of a value. An absent one is its default, so a new field changes nothing. */
    private static String value(Field field, Map<String, String> fields) {
        String ifAbsent = field.defaultValue() != null
                ? field.defaultValue()
                : field.implied() != null ? field.implied().value() : "";
        String text = fields.getOrDefault(field.name(), ifAbsent).strip();
        if (field.type().kind().isNumber() && !text.isEmpty()) {
            return new BigDecimal(text).stripTrailingZeros().toPlainString();
        }
        return field.type().isBoolean() && !text.isEmpty()
                ? String.valueOf(Texts.isTrue(text))
                : text.replaceAll("[\\h\\s]+", " ").toUpperCase(Locale.ROOT);
    }

    private static String digest(Stream<String> values) {
        return Digests.of(values.toList()).substring(0, 32);
    }
}
