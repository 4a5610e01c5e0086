package kz.esep.generator.schema;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Numbering;
import kz.esep.core.model.Validity;
import org.jspecify.annotations.Nullable;

/** Reads the days on which something holds, and the field by which a document is dated. */
final class Dates {
    private Dates() {}

    /** Reads the {@code e:valid} of a field, block or code. */
    static Validity ofMember(Annotations declared, boolean requiredByXsd, Mistakes mistakes) {
        Source source = declared.nearest("valid").orElse(null);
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

    static Validity of(Source source, Mistakes mistakes) {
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
            Descriptor format, Source document, @Nullable Numbering numbering, Mistakes mistakes) {
        String name = document.attributes()
                .getOrDefault("date", numbering == null ? "" : numbering.issued())
                .replace("@", "");
        if (name.isEmpty()) {
            if (format.changesByDate()) {
                mistakes.add(
                        document,
                        "something here holds from or until a day, so e:document needs date=\"FIELD\", the field that gives the document's own date");
            }
            return null;
        }
        String own = name.substring(name.lastIndexOf('/') + 1);
        List<String> paths = Places.of(
                        format.rootBlock(),
                        block -> block.field(own).filter(Dates::isSteadyDate).isPresent())
                .map(place -> place.stream()
                        .map(block -> "/" + block.name())
                        .reduce("/" + own, (inner, outer) -> outer + inner))
                .filter(path -> path.endsWith("/" + name))
                .sorted(Comparator.comparingInt(String::length))
                .toList();
        // A field of the body itself needs no path, even if an inner block has its name.
        boolean ofBody =
                !paths.isEmpty() && paths.get(0).endsWith("/" + format.body().name() + "/" + name);
        if (paths.size() == 1 || ofBody) {
            return paths.get(0);
        }
        if (document.attributes().containsKey("date") || format.changesByDate()) {
            mistakes.add(
                    document,
                    "the document's date must be one date field without e:valid, and " + name + " fits "
                            + (paths.isEmpty() ? "none" : paths));
        }
        return null;
    }

    private static boolean isSteadyDate(Field field) {
        return (field.type().kind() == Kind.DATE || field.type().kind() == Kind.DATE_TIME)
                && !field.validity().isLimited();
    }

    private static @Nullable LocalDate day(Source source, String attribute, Mistakes mistakes) {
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
