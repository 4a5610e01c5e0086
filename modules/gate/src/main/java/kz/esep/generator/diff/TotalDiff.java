package kz.esep.generator.diff;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.FieldNames;
import kz.esep.core.model.Total;
import kz.esep.core.model.ValueType;
import kz.esep.generator.schema.Document;
import kz.esep.generator.schema.Places;

/** Compares how a field adds up. Names count by the fields that they mean, so a path may take the place of one. */
final class TotalDiff {
    private TotalDiff() {}

    static void compare(Field before, Field after, Changes changes) {
        Total old = before.total();
        Total now = after.total();
        if (old != null && now != null) {
            compareNames("what the total is per", before, old.per(), after, now.per(), changes);
            compareNames("field that the total needs", before, needs(old), after, needs(now), changes);
        } else if (old != null) {
            changes.add(describe(old) + " removed", Impact.RESULTS);
        } else if (now != null && isLeftOutOfInnerTablesAnyway(after)) {
            changes.add(describe(now) + " added");
        } else if (now != null) {
            changes.add(describe(now) + " added, which takes the field out of inner tables", Impact.REVIEW);
        }
    }

    private static void compareNames(
            String what, Field before, List<String> old, Field after, List<String> now, Changes changes) {
        List<String> meant = meanings(old, before, changes.old());
        List<String> means = meanings(now, after, changes.now());
        if (!meant.equals(means)) {
            changes.compare(what, old.equals(now) ? meant : old, old.equals(now) ? means : now, Impact.RESULTS);
        }
    }

    /** Returns the paths of the named fields, at each place where the field with the total stands. */
    @SuppressWarnings("ReferenceEquality") // An equal field of another block sees other fields.
    private static List<String> meanings(List<String> names, Field summed, Document document) {
        // A header beside the body puts the root before every path.
        Descriptor format = document.descriptor();
        String toTheBody = "^(" + Pattern.quote(format.root()) + "/)?("
                + Pattern.quote(format.body().name()) + "/)?";
        return Places.of(format.outermost(), block -> block.fields().stream().anyMatch(field -> field == summed))
                .flatMap(place -> names.stream().flatMap(name -> FieldNames.meant(place, name).stream()))
                .map(match -> String.join("/", match.path()).replaceFirst(toTheBody, ""))
                .distinct()
                .toList();
    }

    private static List<String> needs(Total total) {
        return Stream.ofNullable(total.needs()).toList();
    }

    private static boolean isLeftOutOfInnerTablesAnyway(Field field) {
        ValueType type = field.type();
        return field.isAmount() && (!type.verbatim() || type.scale() > 0 || type.hasFreeScale());
    }

    private static String describe(Total total) {
        return "total" + (total.per().isEmpty() ? "" : " per " + ChangeWording.of(total.per()))
                + (total.needs() == null ? "" : " of the values that have " + total.needs());
    }
}
