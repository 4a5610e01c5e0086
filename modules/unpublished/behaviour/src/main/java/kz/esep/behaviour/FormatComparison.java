package kz.esep.behaviour;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElseGet;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Rule;
import kz.esep.generator.release.Behaviour;
import kz.esep.generator.schema.Document;
import kz.esep.owner.sample.ExampleValues;
import kz.esep.owner.sample.Sample;
import kz.esep.owner.sample.Samples;

/** Runs two builds on the cases of one format. */
final class FormatComparison {
    /** Shrinking runs both builds for each part that it drops, so it stops somewhere. */
    private static final int SHRINKING_RUNS = 250;

    private record Seen(ComparedInput given, Difference difference) {}

    private final Descriptor released;
    private final Document current;
    private final Set<String> newRules;
    private final EsepBuild before;
    private final EsepBuild after;
    private final Map<ComparedInput, BuildOutputs> oldResults = new HashMap<>();

    FormatComparison(Descriptor released, Document current, EsepBuild before, EsepBuild after) {
        this.released = released;
        this.before = before;
        this.after = after;
        this.newRules = new HashSet<>(ruleIds(current.descriptor()));
        this.current = current;
        newRules.removeAll(ruleIds(released));
    }

    List<Behaviour.Shift> run(List<Path> ownExamples, ExampleValues values) throws IOException {
        List<Sample> samples = DocumentCases.samples(
                released, new Samples(released, values, sample -> before.validate(released, sample)));
        List<ComparedInput> cases = new ArrayList<>(DocumentCases.of(samples));
        if (released.numbering() != null) {
            cases.addAll(TableCases.of(released, samples, this::wasValid));
        }
        for (Path example : ownExamples) {
            cases.add(DocumentCases.example(example, released));
        }
        Map<String, List<Seen>> byResult = new TreeMap<>();
        Set<Class<?>> compared = new HashSet<>();
        for (ComparedInput given : cases) {
            BuildOutputs old = requireNonNullElseGet(oldResults.get(given), () -> runBefore(given));
            if (old.isValid()) {
                compared.add(given.getClass());
            }
            for (Difference difference : Difference.between(old, after.run(released, given), newRules)) {
                byResult.computeIfAbsent(subject(given, difference), first -> new ArrayList<>())
                        .add(new Seen(given, difference));
            }
        }
        List<ComparedInput> small = new ArrayList<>();
        List<Behaviour.Shift> shifts = new ArrayList<>();
        byResult.forEach((subject, seen) -> shifts.add(shift(subject, seen, small)));
        boolean earlierRefused = cases.stream()
                .anyMatch(given -> given instanceof ComparedInput.Table table
                        && table.earlier() != null
                        && !wasValid(table.earlier()));
        if (earlierRefused
                || !compared.contains(ComparedInput.Document.class)
                || (released.numbering() != null && !compared.contains(ComparedInput.Table.class))) {
            shifts.add(uncompared());
        }
        return shifts;
    }

    /** It is accepted for these XSDs only. */
    private Behaviour.Shift uncompared() throws IOException {
        var xsds = new StringBuilder();
        for (Path file : current.files()) {
            xsds.append(Files.readString(file, ISO_8859_1).replace("\r", ""));
        }
        return new Behaviour.Shift(
                released.id(),
                "unknown",
                xsds.toString(),
                "No valid document or table could be made, so results were not compared. Add an example.\n",
                "unknown",
                "unknown");
    }

    private static String subject(ComparedInput given, Difference difference) {
        if (given instanceof ComparedInput.Table table) {
            boolean repeats = table.earlier() != null || table.csv().lines().count() > 2;
            return difference.result()
                    + (repeats && difference.isOfAFinding() ? " for a repeated order" : " for a table of orders");
        }
        return difference.result();
    }

    /** One small document usually shows several results, so those found before are tried first. */
    private Behaviour.Shift shift(String subject, List<Seen> all, List<ComparedInput> small) {
        Seen shortest = all.stream()
                .min(Comparator.comparingInt(seen -> seen.given().shown().length()))
                .orElseThrow();
        String result = shortest.difference().result();
        Seen shown = shortest.given() instanceof ComparedInput.Document document
                ? small.stream()
                        .flatMap(given -> seen(given, result).stream())
                        .findFirst()
                        .orElseGet(() -> shrunk(document, shortest, small))
                : shortest;
        String evidence = all.stream()
                .map(seen -> seen.given().shown() + seen.difference().whole())
                .distinct()
                .sorted()
                .collect(joining("\n"));
        return new Behaviour.Shift(
                released.id(),
                subject,
                evidence,
                shown.given().shown(),
                shown.difference().before(),
                shown.difference().after());
    }

    private Seen shrunk(ComparedInput.Document document, Seen whole, List<ComparedInput> small) {
        Sample sample = document.sample();
        if (sample == null) {
            return whole;
        }
        String result = whole.difference().result();
        boolean valid = runBefore(document).isValid();
        var runs = new AtomicInteger();
        ComparedInput given = ComparedInput.Document.of(
                sample.shrunk(smaller -> {
                    ComparedInput candidate = ComparedInput.Document.of(smaller, document.tables());
                    return runs.incrementAndGet() <= SHRINKING_RUNS
                            && runBefore(candidate).isValid() == valid
                            && seen(candidate, result).isPresent();
                }),
                document.tables());
        small.add(given);
        return seen(given, result).orElse(whole);
    }

    private Optional<Seen> seen(ComparedInput given, String result) {
        return Difference.between(runBefore(given), after.run(released, given), newRules).stream()
                .filter(difference -> difference.result().equals(result))
                .findFirst()
                .map(difference -> new Seen(given, difference));
    }

    private boolean wasValid(ComparedInput given) {
        return oldResults.computeIfAbsent(given, this::runBefore).isValid();
    }

    private BuildOutputs runBefore(ComparedInput given) {
        return before.run(released, given);
    }

    private static Set<String> ruleIds(Descriptor format) {
        return format.rootBlock().distinctBlocks().stream()
                .flatMap(block -> block.rules().stream())
                .map(Rule::id)
                .collect(toSet());
    }
}
