package kz.esep.generator.diff;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.FieldNames;
import kz.esep.core.model.Total;
import kz.esep.core.model.Trait;
import kz.esep.core.model.ValueType;
import kz.esep.generator.schema.Document;
import kz.esep.generator.schema.Places;
import org.jspecify.annotations.Nullable;

/** Compares two versions of a block's fields. */
final class FieldDiff {
    private FieldDiff() {}

    static void compareAll(List<Field> before, List<Field> after, boolean plain, Changes changes) {
        Pairing<Field> fields = Pairing.of(
                before,
                after,
                Field::name,
                (old, field) -> field.aliases().contains(old.name())
                        || field.title().equals(old.title())
                        || (field.type().equals(old.type()) && before.indexOf(old) == after.indexOf(field)));
        fields.removed()
                .forEach(gone -> changes.at(gone.name()).removeMember("field", gone.required(), gone.validity()));
        for (Field fresh : fields.added()) {
            changes.at(fresh.name()).addMember("field", fresh.required(), fresh.validity());
            compareDefault(null, fresh, changes.at(fresh.name()));
        }
        if (fields.reorders(field -> !field.attribute())) {
            changes.add("elements reordered", Changes.impacts(plain, plain));
        } else if (fields.reorders(Field::attribute)) {
            changes.add(
                    "attributes reordered, and the export columns and XML with them",
                    Set.of(Impact.RESULTS),
                    before.stream().map(Field::name).toList() + " "
                            + after.stream().map(Field::name).toList());
        }
        fields.forEachKept((old, now) -> compare(old, now, changes.at(now.name())));
    }

    private static void compare(Field before, Field after, Changes changes) {
        changes.compareNames("field", before.name(), before.aliases(), after.name(), after.aliases());
        changes.compare("form", form(before), form(after), Impact.WRITERS, Impact.READERS);
        if (before.required() != after.required()) {
            changes.add(
                    "field became " + (after.required() ? "required" : "optional"),
                    Changes.impacts(after.required(), before.required(), before.required() && after.implied() == null));
        }
        changes.compareDays("dates", before.validity(), after.validity());
        compareValues(before, after, changes);
    }

    /** Compares all but where the value stands, which is also the matter of a block if the value is its text. */
    static void compareValues(Field before, Field after, Changes changes) {
        changes.note("title", before.title(), after.title());
        changes.note("description", before.description(), after.description());
        changes.compare("namespace", before.namespace(), after.namespace(), Impact.WRITERS, Impact.READERS);
        TraitDiff.compare(before.traits(), after.traits(), changes);
        compareTotals(before, after, changes);
        FormDiff.compareLabels(before, after, changes);
        compareDefault(before.defaultValue(), after, changes);
        compareImplied(before, after, changes);
        compareSuggestions(before, after, changes);
        if (before.is(Trait.ZERO_PADDED) && after.is(Trait.ZERO_PADDED)) {
            changes.compare(
                    "length up to which zeros are restored",
                    before.type().limits().maxLength(),
                    after.type().limits().maxLength(),
                    Impact.RESULTS);
        }
        new TypeDiff(before.type(), after.type(), changes).compare();
    }

    /** A table that lacks the column gets the default too, so even that of a new field changes old orders. */
    static void compareDefault(@Nullable String before, Field after, Changes changes) {
        changes.compare("default", before, after.defaultValue(), Impact.RESULTS);
    }

    /** Another default gives old documents another meaning, which no validator sees. */
    private static void compareImplied(Field before, Field after, Changes changes) {
        String oldFixed = implied(before, true);
        String newFixed = implied(after, true);
        Set<Impact> ofFixed = Changes.impacts(newFixed != null, oldFixed != null);
        if (newFixed == null) {
            ofFixed.add(Impact.REVIEW);
        }
        changes.compare("fixed value", oldFixed, newFixed, ofFixed);
        boolean emptyNeedsIt = !before.attribute() && !before.type().allowsEmpty();
        Set<Impact> impacts =
                Changes.impacts(emptyNeedsIt && after.implied() == null, emptyNeedsIt && before.implied() == null);
        impacts.add(Impact.REVIEW);
        changes.compare("XSD default", implied(before, false), implied(after, false), impacts);
    }

    /** A cell that spells a suggestion in another case becomes that suggestion, unless capitals decide it anyway. */
    private static void compareSuggestions(Field before, Field after, Changes changes) {
        boolean fromTables = changes.old().descriptor().numbering() != null;
        boolean sameCells = respellings(before).equals(respellings(after));
        changes.compare(
                "suggestions",
                before.type().suggestions(),
                after.type().suggestions(),
                fromTables && !sameCells ? Set.of(Impact.REVIEW) : Set.of());
    }

    private static List<String> respellings(Field field) {
        return field.type().suggestions().stream()
                .filter(value -> !(field.is(Trait.UPPER_CASE) && value.equals(value.toUpperCase(Locale.ROOT))))
                .sorted()
                .toList();
    }

    private static @Nullable String implied(Field field, boolean fixed) {
        return field.implied() != null && field.implied().fixed() == fixed
                ? field.implied().value()
                : null;
    }

    private static String form(Field field) {
        return field.attribute() ? "attribute" : field.ownText() ? "text" : "element";
    }

    /** Compares how a field adds up. Names count by the fields that they mean, so a path may take the place of one. */
    private static void compareTotals(Field before, Field after, Changes changes) {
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
