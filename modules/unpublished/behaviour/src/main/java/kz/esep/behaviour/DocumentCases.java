package kz.esep.behaviour;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import kz.esep.core.model.Code;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Rule;
import kz.esep.core.model.Validity;
import kz.esep.core.support.FileStart;
import kz.esep.owner.sample.Sample;
import kz.esep.owner.sample.Samples;

/** The documents of one format: its examples, ordinary ones, and those that cover its released schema. */
final class DocumentCases {
    /** The day of the examples. */
    static final LocalDate DAY = LocalDate.of(2024, 6, 14);

    private static final int SEEDS = 6;

    /** A table's columns follow from the schema, and JSON has every value, so a few documents do for each table. */
    private static final int FILES_FOR_A_TABLE = 3;

    private DocumentCases() {}

    static List<Sample> samples(Descriptor format, Samples samples) {
        List<LocalDate> days = days(format);
        Stream<Sample> ordinary = days.stream()
                .flatMap(day -> LongStream.rangeClosed(1, day.equals(DAY) ? SEEDS : 2)
                        .mapToObj(seed -> samples.ordinary(seed, day)))
                .flatMap(Optional::stream);
        return Stream.concat(ordinary, samples.covering(days).stream()).toList();
    }

    static List<ComparedInput> of(List<Sample> samples) {
        Map<String, Integer> uses = new HashMap<>();
        List<ComparedInput> cases = new ArrayList<>();
        for (Sample sample : samples) {
            cases.add(ComparedInput.Document.of(
                    sample,
                    sample.repeatingBlocks().stream()
                            .filter(path -> uses.merge(path, 1, Integer::sum) <= FILES_FOR_A_TABLE)
                            .map(path -> tableName(path, sample.repeatingBlocks()))
                            .toList()));
        }
        return cases;
    }

    static ComparedInput example(Path file, Descriptor format) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        return new ComparedInput.Document(
                String.valueOf(file.getFileName()),
                bytes,
                FileStart.of(bytes).startsLikeXml() ? new String(bytes, Charset.forName(format.encoding())) : "",
                DAY,
                List.of(),
                null);
    }

    /** Returns the name that a user would give: the block's own, if no other has it. */
    private static String tableName(String path, Set<String> paths) {
        String last = path.substring(path.lastIndexOf('/') + 1);
        return paths.stream().filter(other -> other.endsWith("/" + last)).count() == 1 ? last : path;
    }

    /** Returns the usual day, and the days on both sides of each one on which something starts or ends. */
    private static List<LocalDate> days(Descriptor format) {
        Stream<Validity> periods = format.rootBlock().distinctBlocks().stream()
                .flatMap(block -> Stream.of(
                                Stream.of(block.validity()),
                                block.rules().stream().map(Rule::validity),
                                block.fields().stream().map(Field::validity),
                                block.fields().stream()
                                        .flatMap(field -> field.type().codes().stream())
                                        .map(Code::validity))
                        .flatMap(all -> all));
        Stream<LocalDate> edges = periods.flatMap(days -> Stream.concat(
                Stream.ofNullable(days.from()).flatMap(from -> Stream.of(from.minusDays(1), from)),
                Stream.ofNullable(days.until()).flatMap(until -> Stream.of(until, until.plusDays(1)))));
        return Stream.concat(Stream.of(DAY), edges.sorted()).distinct().toList();
    }
}
