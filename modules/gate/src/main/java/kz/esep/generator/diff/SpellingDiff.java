package kz.esep.generator.diff;

import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import kz.esep.core.model.ValueType;
import kz.esep.core.support.NormalisedValue;
import kz.esep.core.support.Temporals;

/** Compares the spellings of a date or time by what becomes of sample texts, since the first one that fits a text wins. */
final class SpellingDiff {
    /** With parts of one digit and of two, and days that could be months and that could not. */
    private static final List<OffsetDateTime> SAMPLES = Stream.of(
                    "2024-06-03T04:05:07",
                    "2024-06-14T15:30:45",
                    "2024-11-02T10:01:12",
                    "2012-10-11T09:20:01",
                    "2024-12-25T00:00:00")
            .map(time -> LocalDateTime.parse(time).atOffset(ZoneOffset.ofHours(5)))
            .toList();

    private SpellingDiff() {}

    static void compare(ValueType before, ValueType after, Changes changes) {
        if (before.spellings().equals(after.spellings())) {
            return;
        }
        changes.add("spellings changed from " + describe(before) + " to " + describe(after));
        if (before.kind() == after.kind() && before.kind().isTemporal()) {
            List<String> texts = Stream.of(before, after)
                    .flatMap(type -> type.spellings().stream())
                    .flatMap(spelling -> texts(spelling.pattern()))
                    .toList();
            texts.stream()
                    .flatMap(text -> fate(text, before, after).stream())
                    .findFirst()
                    .ifPresent(fate -> changes.add(fate, Impact.WRITERS));
            texts.stream()
                    .filter(text -> Temporals.read(before, text, true).remark() == null && warns(after, text))
                    .findFirst()
                    .ifPresent(text -> changes.add(
                            text + " now gets a warning",
                            Set.of(Impact.RESULTS),
                            describe(before) + "\n" + describe(after)));
        }
    }

    private static boolean warns(ValueType type, String text) {
        NormalisedValue reading = Temporals.read(type, text, true);
        return reading.text() != null && reading.remark() != null;
    }

    private static Optional<String> fate(String text, ValueType before, ValueType after) {
        String old = Temporals.read(before, text, true).text();
        String now = Temporals.read(after, text, true).text();
        return old == null || old.equals(now)
                ? Optional.empty()
                : Optional.of(
                        text + (now == null ? " is no longer read" : " is now read as " + now + ", and was " + old));
    }

    private static Stream<String> texts(String pattern) {
        return Stream.of(pattern, pattern.replaceAll("\\[[^\\[\\]]*]", ""), pattern.replaceAll("\\[.*]", ""))
                .flatMap(variant -> SAMPLES.stream()
                        .map(sample -> Temporals.formatter(variant).format(sample.toZonedDateTime())));
    }

    private static String describe(ValueType type) {
        return type.spellings().stream()
                .map(spelling -> ChangeWording.of(spelling.pattern()) + (spelling.warns() ? " with a warning" : ""))
                .reduce((one, other) -> one + ", " + other)
                .orElse(ChangeWording.of(null));
    }
}
