package kz.esep.generator.schema;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.FieldNames;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Numbering;
import kz.esep.core.model.Validity;
import org.jspecify.annotations.Nullable;

/** Reads the days on which something holds, and the field by which a document is dated. */
final class ValidityReader {
    private ValidityReader() {}

    /** Reads the {@code e:valid} of a field, block or code. */
    static Validity ofMember(Annotations declared, boolean requiredByXsd, Mistakes mistakes) {
        XsdElement source = declared.nearest("valid").orElse(null);
        if (source == null) {
            return Validity.ALWAYS;
        }
        declared.all("valid").skip(1).forEach(second -> mistakes.add(second, "only one e:valid can stand here"));
        Validity days = of(source, mistakes);
        if (!days.isLimited()) {
            mistakes.add(source, "e:valid needs from or until");
        } else if (requiredByXsd) {
            mistakes.add(
                    source,
                    "documents of other days lack this, so make it optional in the XSD and write required=\"true\" here");
        } else if (days.required() && declared.source().name().equals("enumeration")) {
            mistakes.add(source, "a code cannot be required");
        }
        return days;
    }

    static Validity of(XsdElement source, Mistakes mistakes) {
        var days = new Validity(
                day(source, "from", mistakes),
                day(source, "until", mistakes),
                source.get("required").equals("true"));
        if (days.from() != null && !days.covers(days.from())) {
            mistakes.add(source, "until is before from");
        }
        return days;
    }

    /** Returns the path of the document's date: the field that {@code e:document} names, or an order's day of issue. */
    static @Nullable String ofDocument(
            Descriptor format, XsdElement document, @Nullable Numbering numbering, Mistakes mistakes, Mistakes lint) {
        boolean stated = document.attributes().containsKey("date");
        String name = stated ? document.get("date") : numbering == null ? "" : numbering.issued();
        if (name.isEmpty()) {
            if (format.changesByDate()) {
                mistakes.add(
                        document,
                        "something here holds from or until a day, so e:document needs date=\"FIELD\", the field that gives the document's own date");
            }
            return null;
        }
        Stream<FieldNames.Match> found = stated
                ? AmbiguityLint.of(document, path -> dates(format, path)).resolve(name, lint).stream()
                : dates(format, name).stream()
                        .filter(match -> format.singleName(match).equals(name));
        // Where a release has several that answer, it meant the body's own.
        FieldNames.Match date = found.min(Comparator.comparing(
                        (FieldNames.Match match) -> !format.singleName(match).equals(name)))
                .orElse(null);
        if (date == null) {
            if (stated || format.changesByDate()) {
                mistakes.add(
                        document,
                        "the document's date must be one date field without e:valid, and " + name + " fits none");
            }
            return null;
        }
        return Places.path(format, date);
    }

    private static List<FieldNames.Match> dates(Descriptor format, String name) {
        return Places.fields(format, name)
                .filter(match -> isSteadyDate(match.field()))
                .toList();
    }

    private static boolean isSteadyDate(Field field) {
        return (field.type().kind() == Kind.DATE || field.type().kind() == Kind.DATE_TIME)
                && !field.validity().isLimited();
    }

    private static @Nullable LocalDate day(XsdElement source, String attribute, Mistakes mistakes) {
        try {
            return source.get(attribute).isEmpty()
                    ? null
                    : LocalDate.parse(source.get(attribute).strip());
        } catch (DateTimeException wrong) {
            mistakes.add(source, attribute + " must be a day like 2025-01-31");
            return null;
        }
    }
}
