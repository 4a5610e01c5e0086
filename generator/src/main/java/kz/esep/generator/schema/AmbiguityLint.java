package kz.esep.generator.schema;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kz.esep.core.model.FieldNames;
import kz.esep.core.model.FieldNames.Match;

/**
 * Demands that a name in an annotation means one field, so that a new field can never take it over.
 *
 * @param places for each place where the annotation applies, the fields that answer to a name there
 */
record AmbiguityLint(XsdElement annotation, List<Function<String, List<Match>>> places) {

    static AmbiguityLint of(XsdElement annotation, Function<String, List<Match>> place) {
        return new AmbiguityLint(annotation, List.of(place));
    }

    /** Returns the fields that answer at the first place that has any, and asks for a path if two do at some place. */
    List<Match> resolve(String name, Mistakes lint) {
        List<List<Match>> answers =
                places.stream().map(place -> place.apply(name)).toList();
        IntStream.range(0, answers.size())
                .filter(at -> answers.get(at).size() > 1)
                .findFirst()
                .ifPresent(at -> {
                    List<Map.Entry<String, String>> paths = answers.get(at).stream()
                            .map(match -> Map.entry("/" + String.join("/", match.path()), advice(match, at, answers)))
                            .toList();
                    lint.add(
                            new SchemaException.AmbiguousName(annotation.position(), name, paths),
                            name + " in " + annotation.qualifiedName()
                                    + " could mean more than one field. Write a path: "
                                    + paths.stream()
                                            .map(path -> path.getValue() + " for " + path.getKey())
                                            .collect(joining(", or ")));
                });
        return answers.stream().filter(found -> !found.isEmpty()).findFirst().orElse(List.of());
    }

    /** Returns the first path that means a field here, and at the other places its nearest twin or at most one field. */
    private String advice(Match match, int at, List<List<Match>> answers) {
        List<String> paths = paths(match);
        return paths.stream()
                .filter(path -> IntStream.range(0, places.size()).allMatch(other -> {
                    List<Match> found = places.get(other).apply(path);
                    Optional<Match> wanted = other == at ? Optional.of(match) : twin(match, answers.get(other));
                    return wanted.map(one -> found.size() == 1 && isSame(found.get(0), one))
                            .orElse(found.size() <= 1);
                }))
                .findFirst()
                .orElse(paths.get(paths.size() - 1));
    }

    private static boolean isSame(Match one, Match other) {
        return one.path().equals(other.path()) && one.index() == other.index();
    }

    @SuppressWarnings("ReferenceEquality") // Equal fields may be different declarations.
    private static Optional<Match> twin(Match match, List<Match> others) {
        return others.stream().filter(other -> other.field() == match.field()).findFirst();
    }

    private static List<String> paths(Match match) {
        List<String> path = match.path();
        List<String> ends = IntStream.rangeClosed(1, path.size())
                .mapToObj(count -> String.join("/", path.subList(path.size() - count, path.size())))
                .toList();
        // A type's annotation applies under any element's name, so its own fields are best reached without one.
        Stream<String> all = match.up() == 0
                ? Stream.concat(Stream.of("./" + match.descent()), ends.stream())
                : Stream.concat(ends.stream(), Stream.of("../".repeat(match.up()) + match.descent()));
        return all.flatMap(each -> match.field().attribute()
                        ? Stream.of(each)
                        : Stream.of(each, each.replaceFirst("[^/]*$", FieldNames.ELEMENT + "$0")))
                .toList();
    }
}
