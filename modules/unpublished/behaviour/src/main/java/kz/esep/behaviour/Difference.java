package kz.esep.behaviour;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kz.esep.core.model.Severity;
import kz.esep.core.support.FindingIds;

/**
 * One result of a case that is not what it was.
 *
 * @param result its name, such as {@code column AMOUNT} or {@code finding TOO-LONG}
 * @param before the old value in short
 * @param whole all that differs
 */
record Difference(String result, String before, String after, String whole) {
    private static final String FINDING = "finding ";
    private static final String NOTHING = "nothing";
    private static final int SHOWN = 4;

    /** These say that a file departs from the schema, so a schema that admits more may drop them. No other may go. */
    private static final Set<String> DEPARTURES = Set.of(
            FindingIds.BAD_VALUE,
            FindingIds.TOO_LONG,
            FindingIds.UNKNOWN_CODE,
            FindingIds.SPELLING,
            FindingIds.MISSING_VALUE,
            FindingIds.UNKNOWN_FIELD,
            FindingIds.UNKNOWN_BLOCK,
            FindingIds.BLOCK_COUNT,
            FindingIds.WRONG_ORDER,
            FindingIds.BAD_CONTENT,
            FindingIds.OTHER_DAY,
            FindingIds.NOT_UNIQUE,
            FindingIds.UNKNOWN_REFERENCE,
            FindingIds.MISSING_COLUMN,
            FindingIds.UNKNOWN_COLUMN,
            FindingIds.AMBIGUOUS);

    /**
     * Returns all that differs, apart from additions: a new column, key or total, an input that is now read, and the
     * warning of a new rule.
     */
    static List<Difference> between(BuildOutputs before, BuildOutputs after, Set<String> newRules) {
        List<Difference> differences = new ArrayList<>();
        changedFindings(before, after, newRules)
                .forEach(rule -> differences.add(new Difference(
                        FINDING + rule,
                        spell(before, rule),
                        spell(after, rule),
                        spell(before, rule) + " " + spell(after, rule))));
        // If the input is now refused, the loss of all else follows from that.
        if (differences.isEmpty() || after.isValid()) {
            before.parts()
                    .forEach((result, old) -> compare(result, old, after.parts().getOrDefault(result, Map.of()))
                            .ifPresent(differences::add));
        }
        return differences;
    }

    boolean isOfAFinding() {
        return result.startsWith(FINDING);
    }

    /** Each id is a difference of its own, so that accepting one change hides no other. */
    private static List<String> changedFindings(BuildOutputs before, BuildOutputs after, Set<String> newRules) {
        List<BuildOutputs.Said> fewer = fewer(before, after);
        // A value with a finding silences the rules about it, so these may speak once that has gone.
        boolean widened = fewer.stream().anyMatch(said -> DEPARTURES.contains(said.rule()));
        Predicate<BuildOutputs.Said> mayAppear = said -> said.severity() == Severity.WARNING
                ? widened || newRules.contains(said.rule())
                : widened && !before.isValid();
        return Stream.concat(
                        fewer.stream().filter(said -> !DEPARTURES.contains(said.rule())),
                        fewer(after, before).stream().filter(mayAppear.negate()))
                .map(BuildOutputs.Said::rule)
                .distinct()
                .toList();
    }

    private static List<BuildOutputs.Said> fewer(BuildOutputs before, BuildOutputs after) {
        return before.findings().entrySet().stream()
                .filter(said -> after.findings().getOrDefault(said.getKey(), 0) < said.getValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Optional<Difference> compare(String result, Map<String, String> before, Map<String, String> after) {
        List<String> changed = before.keySet().stream()
                .filter(place -> !Objects.equals(before.get(place), after.get(place)))
                .toList();
        String whole = changed.stream()
                .map(place -> place + " " + before.get(place) + " " + after.get(place))
                .collect(joining("\n"));
        if (changed.isEmpty()) {
            return Optional.empty();
        } else if (result.equals("totals")) {
            return Optional.of(new Difference(
                    result,
                    without(before.keySet(), after.keySet()),
                    without(after.keySet(), before.keySet()),
                    whole + after.keySet()));
        }
        String place = changed.get(0);
        String old = requireNonNull(before.get(place));
        String now = after.getOrDefault(place, NOTHING);
        if (result.equals("XML")) {
            List<String> oldLines = old.lines().map(String::strip).toList();
            List<String> newLines = now.lines().map(String::strip).toList();
            int line = Math.max(0, Arrays.mismatch(oldLines.toArray(), newLines.toArray()));
            old = line < oldLines.size() ? oldLines.get(line) : NOTHING;
            now = line < newLines.size() ? newLines.get(line) : NOTHING;
        }
        String at = place.isEmpty() ? "" : place + ": ";
        return Optional.of(new Difference(result, at + old, at + now, whole));
    }

    private static String without(Set<String> totals, Set<String> others) {
        List<String> own =
                totals.stream().filter(total -> !others.contains(total)).toList();
        return own.isEmpty()
                ? "no such total"
                : own.stream().limit(SHOWN).collect(joining("; ", "", own.size() > SHOWN ? "; …" : ""));
    }

    private static String spell(BuildOutputs results, String rule) {
        List<String> found = results.findings().entrySet().stream()
                .filter(said -> said.getKey().rule().equals(rule))
                .map(said -> said.getKey().severity().label()
                        + (said.getValue() > 1 ? ", " + said.getValue() + " times" : ""))
                .toList();
        return found.isEmpty() ? "none" : String.join("; ", found);
    }
}
