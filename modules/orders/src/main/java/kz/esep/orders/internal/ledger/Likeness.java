package kz.esep.orders.internal.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import kz.esep.core.internal.value.Texts;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Numbering;
import kz.esep.core.model.OrderTerms;
import kz.esep.core.model.ValueType;
import org.jspecify.annotations.Nullable;

/** Compares orders by what their XSD says that they move. */
public final class Likeness {
    /** What a schema without {@code e:duplicates} gets. */
    private static final int USUAL_DAYS = 7;

    /** The mark of a stored order that has to be compared field by field. */
    static final String UNSURE = "?";

    private final Descriptor format;
    private final Numbering numbering;
    private final List<Field> same;
    private final List<Field> similar;
    private final List<Field> whole;
    private final @Nullable Integer recurs;

    public Likeness(Descriptor format) {
        this.format = format;
        this.numbering = requireNonNull(format.numbering());
        Numbering names = numbering;
        List<Field> all = format.singleFields();
        OrderTerms.Sameness declared = format.terms().sameness();
        this.whole = all.stream()
                .filter(field -> !List.of(names.number(), names.issued()).contains(field.name()))
                .toList();
        this.same = declared == null
                ? whole
                : all.stream()
                        .filter(field -> declared.same().contains(field.name()))
                        .toList();
        this.similar = declared == null
                ? List.of()
                : all.stream()
                        .filter(field -> declared.similar().contains(field.name()))
                        .toList();
        this.recurs = declared == null ? Integer.valueOf(USUAL_DAYS) : declared.recurs();
    }

    /** Returns for how many days a repeat gets a warning, or nothing if it is refused at any age. */
    public OptionalInt recurs() {
        return recurs == null ? OptionalInt.empty() : OptionalInt.of(recurs);
    }

    public List<Field> similarFields() {
        return similar;
    }

    /** Returns a digest of all that an order says apart from its number and time. Rows of one table compare by it. */
    public String ofWhole(Map<String, String> fields) {
        return digest(whole.stream()
                .map(field -> field.name().equals(numbering.issuer())
                        ? value(field, fields)
                        : fields.getOrDefault(field.name(), "")));
    }

    public boolean areSame(Map<String, String> fresh, StoredValues stored) {
        return agree(same, fresh, stored);
    }

    public boolean areSimilar(Map<String, String> fresh, StoredValues stored) {
        return !similar.isEmpty() && agree(similar, fresh, stored);
    }

    /** Tells whether two orders give the same time. One that can no longer be read may be the same. */
    public boolean haveSameTime(Map<String, String> fresh, StoredValues stored) {
        String time = stored.fields().get(numbering.issued());
        return time == null || time.equals(fresh.get(numbering.issued()));
    }

    /** Returns what a stored order is found by. Where orders recur, each mark has a day or time, so none has many. */
    Set<String> marksOf(StoredValues stored, Collection<LocalDate> days) {
        boolean complete = stored.understood()
                && stored.fields().containsKey(numbering.issued())
                && Stream.concat(same.stream(), similar.stream())
                        .noneMatch(field -> field.needsValue()
                                && value(field, stored.fields()).isEmpty());
        return complete ? marks(stored.fields(), days, days) : Set.of(UNSURE);
    }

    /** Returns the marks of the stored orders that a new one may repeat. */
    public Set<String> marksAround(Map<String, String> fresh, Collection<LocalDate> todays) {
        int reach = recurs().orElse(0);
        return marks(
                fresh,
                todays.stream()
                        .flatMap(day -> day.minusDays(reach).datesUntil(day.plusDays(reach + 1L)))
                        .toList(),
                todays);
    }

    /** Returns a digest of all in the schema that marks depend on. */
    String version() {
        Stream<String> fields = format.singleFields().stream().map(field -> {
            ValueType type = field.type();
            return Arrays.asList(
                            field.name(),
                            field.aliases(),
                            field.needsValue(),
                            field.defaultValue(),
                            field.implied(),
                            type.kind(),
                            type.written(),
                            type.spellings(),
                            type.verbatim(),
                            type.codes().stream()
                                    .map(code -> code.value() + code.aliases())
                                    .toList(),
                            same.contains(field),
                            similar.contains(field))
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

    private Set<String> marks(
            Map<String, String> fields, Collection<LocalDate> sameOn, Collection<LocalDate> similarOn) {
        Set<String> marks = new HashSet<>();
        addMarks(
                "=" + digest(same.stream().map(field -> value(field, fields))),
                sameOn,
                fields.get(numbering.issued()),
                marks);
        if (!similar.isEmpty()) {
            addMarks("~" + digest(similar.stream().map(field -> value(field, fields))), similarOn, null, marks);
        }
        return marks;
    }

    private void addMarks(String digest, Collection<LocalDate> days, @Nullable String time, Set<String> marks) {
        if (recurs == null) {
            marks.add(digest);
        } else {
            days.forEach(day -> marks.add(digest + " " + day));
            Stream.ofNullable(time).forEach(own -> marks.add(digest + "@" + own));
        }
    }

    /** Where an old order lacks a value that it may have had under another name, it is taken to agree. */
    private static boolean agree(List<Field> fields, Map<String, String> fresh, StoredValues stored) {
        return fields.stream().allMatch(field -> {
            String old = value(field, stored.fields());
            boolean unknown = !stored.fields().containsKey(field.name())
                    && (!stored.understood() || (field.needsValue() && old.isEmpty()));
            return unknown || old.equals(value(field, fresh));
        });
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
        try {
            byte[] sha = MessageDigest.getInstance("SHA-256")
                    .digest(values.collect(joining("\0")).getBytes(UTF_8));
            return HexFormat.of().formatHex(sha, 0, 16);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
