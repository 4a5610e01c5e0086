package kz.esep.generator.diff;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import kz.esep.core.model.Code;
import kz.esep.core.model.Language;
import kz.esep.core.model.ValueType;
import kz.esep.generator.emit.BindingType;

/** Compares the lists of codes of two value types. */
final class CodeDiff {
    private CodeDiff() {}

    static void compare(ValueType before, ValueType after, Changes changes) {
        if (before.codes().isEmpty() != after.codes().isEmpty()) {
            compareWholeLists(before, after, changes);
            return;
        }
        Pairing<Code> codes = Pairing.of(
                before.codes(),
                after.codes(),
                Code::value,
                (old, code) ->
                        code.aliases().contains(old.value()) && old.aliases().contains(code.value()));
        codes.removed()
                .forEach(gone -> changes.add(
                        "code " + gone.value() + " removed", Changes.impacts(true, false, BindingType.isEnum(before))));
        for (Code fresh : codes.added()) {
            changes.add(
                    ("code " + fresh.value() + " added " + fresh.validity().in(Language.EN)).strip(), Impact.READERS);
            findCaptures(fresh, spellings(fresh), before.codes(), changes);
        }
        if (codes.reorders(any -> true)) {
            changes.add("codes reordered");
        }
        codes.forEachKept((old, now) -> compare(old, now, before.codes(), changes));
    }

    private static void compareWholeLists(ValueType before, ValueType after, Changes changes) {
        if (before.codes().isEmpty()) {
            changes.add("list of codes introduced: " + ChangeWording.of(values(after)), Impact.WRITERS);
        } else {
            // An enum that goes breaks Java callers. Any other list takes its aliases along, and leaves an amount.
            changes.add(
                    "list of codes removed: " + ChangeWording.of(values(before)),
                    BindingType.isEnum(before) ? Set.of(Impact.READERS) : Set.of(Impact.READERS, Impact.REVIEW));
        }
    }

    private static void compare(Code before, Code after, List<Code> oldCodes, Changes changes) {
        String value = after.value();
        changes.note("title of code " + value, before.title(), after.title());
        changes.compareDays("dates of code " + value, before.validity(), after.validity());
        if (!before.value().equals(value)) {
            changes.add("code " + before.value() + " swapped with its alias " + value, Impact.READERS, Impact.RESULTS);
        }
        changes.compareAliases(" of code " + value, before.aliases(), value, after.aliases());
        List<String> known = spellings(before).toList();
        findCaptures(after, spellings(after).filter(text -> !known.contains(text)), oldCodes, changes);
    }

    private static void findCaptures(Code code, Stream<String> newSpellings, List<Code> oldCodes, Changes changes) {
        newSpellings.forEach(text -> oldCodes.stream()
                .filter(old -> spellings(old).anyMatch(text::equalsIgnoreCase))
                .filter(old ->
                        !old.value().equals(code.value()) && !code.aliases().contains(old.value()))
                .forEach(old -> changes.add(
                        ChangeWording.of(text) + " now names code " + code.value() + ", and named code " + old.value(),
                        Impact.REVIEW)));
    }

    /** A table of orders may give a code by its title, and a printed report shows nothing else. */
    private static Stream<String> spellings(Code code) {
        Stream<String> titles = Stream.of(Language.values()).map(code.title()::in);
        return Stream.concat(Stream.concat(Stream.of(code.value()), code.aliases().stream()), titles);
    }

    private static List<String> values(ValueType type) {
        return type.codes().stream().map(Code::value).toList();
    }
}
