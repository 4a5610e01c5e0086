package kz.esep.owner.sample;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.core.Input;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;

/**
 * Invents the documents of one format. The same schema, examples and seed give the same documents.
 *
 * @param judge says what the format makes of a document, rules included
 */
public record Samples(Descriptor format, ExampleValues examples, Function<Sample, List<Finding>> judge) {
    private static final int REPAIRS = 14;
    private static final int DRAFTS = 30;

    /** Returns the samples of a format that is loaded here. */
    public static Samples of(Format<?> format, ExampleValues examples) {
        ZoneId zone = ZoneId.of(format.descriptor().zone());
        return new Samples(format.descriptor(), examples, document -> {
            try {
                return format.withClock(
                                Clock.fixed(document.day().atStartOfDay(zone).toInstant(), zone))
                        .validate(Input.of(document.bytes()).named(document.fileName()))
                        .findings();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Returns an ordinary document without an error, and if possible without a warning. */
    public Optional<Sample> ordinary(long seed, LocalDate day) {
        // Neighbouring seeds would start alike.
        var random = new Random(new SplittableRandom(seed).nextLong());
        var values = new PlainValues(random, examples);
        for (int draft = 0; draft < DRAFTS; draft++) {
            SampleBlock document = new SampleDraft(format, values, day, null).build(format.rootBlock());
            boolean strict = draft < DRAFTS / 3;
            if (repair(document, values, day, finding -> strict || finding.isError())) {
                return Optional.of(new Sample(format, document, day));
            }
        }
        return Optional.empty();
    }

    /**
     * Returns documents that show every block, field, code, alias and spelling on the first of the days that has it.
     * A draft with errors is among them too, before its repair, since it shows what the rules refuse.
     */
    public List<Sample> covering(List<LocalDate> days) {
        var values = new PlainValues(new Random(1), examples);
        Block root = format.rootBlock();
        var coverage = new SampleCoverage(format, root, values, days.get(0));
        List<Sample> documents = new ArrayList<>();
        for (LocalDate day : days) {
            while (coverage.wants(root, day)) {
                var draft = new SampleDraft(format, values, day, coverage);
                SampleBlock document = draft.build(root);
                if (draft.shown().isEmpty()) {
                    break;
                }
                var first = new Sample(format, document, day);
                documents.add(first);
                List<Finding> errors =
                        judge.apply(first).stream().filter(Finding::isError).toList();
                if (!errors.isEmpty()) {
                    var xml = new SampleXml(format, document);
                    boolean valid = repair(document, values, day, Finding::isError);
                    Set<SampleBlock> kept = valid ? document.andDescendants().collect(toSet()) : Set.of();
                    draft.shown().stream()
                            .filter(shown -> !(kept.contains(shown.element()) && shown.isIntact()))
                            .filter(shown -> errors.stream().noneMatch(error -> refusesItself(error, shown, xml)))
                            .forEach(shown -> shown.want().tryAgain());
                    documents.addAll(valid ? List.of(new Sample(format, document, day)) : List.of());
                }
            }
        }
        return documents;
    }

    /** Tells whether a text is simply not read, whatever stands beside it. */
    private static boolean refusesItself(Finding error, SampleDraft.Shown shown, SampleXml xml) {
        return shown.field() != null
                && shown.field().name().equals(error.field())
                && xml.at(error.line()).equals(shown.element())
                && shown.element().block.rules().stream()
                        .noneMatch(rule -> rule.id().equals(error.rule()));
    }

    private boolean repair(SampleBlock document, PlainValues values, LocalDate day, Predicate<Finding> matters) {
        var repair = new SampleRepair(document, values, day);
        for (int round = 0; round <= REPAIRS; round++) {
            List<Finding> complaints = judge.apply(new Sample(format, document, day)).stream()
                    .filter(matters)
                    .toList();
            if (complaints.isEmpty()) {
                return true;
            }
            repair.after(complaints, new SampleXml(format, document));
        }
        return false;
    }
}
