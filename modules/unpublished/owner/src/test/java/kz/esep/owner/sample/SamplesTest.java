package kz.esep.owner.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import kz.esep.core.DocumentHandler;
import kz.esep.core.Format;
import kz.esep.core.Input;
import kz.esep.core.Node;
import kz.esep.core.Validation;
import kz.esep.generator.schema.Document;
import kz.esep.generator.schema.SchemaModule;
import kz.esep.owner.QuickBuild;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SamplesTest {
    private static final Path PROJECT = Path.of(System.getProperty("esep.root"));
    private static final LocalDate DAY = LocalDate.of(2024, 6, 14);
    private static final List<LocalDate> DAYS =
            Stream.of(2024, 2026, 2027, 2028).map(year -> DAY.withYear(year)).toList();
    private static final List<Arguments> FORMATS = new ArrayList<>();
    private static QuickBuild build;

    @AfterAll
    static void deleteTheBuild() throws IOException {
        build.close();
    }

    static List<Arguments> formats() {
        return FORMATS;
    }

    @BeforeAll
    static void compileOurSchemasAndTheInventedOnes() throws IOException {
        List<SchemaModule> modules = new ArrayList<>(SchemaModule.readAll(PROJECT.resolve("schemas")));
        modules.addAll(SchemaModule.readAll(PROJECT.resolve("modules/unpublished/constructs/src/test/schemas")));
        build = new QuickBuild();
        Iterator<Format<?>> formats = build.compile(modules, document -> true).iterator();
        for (SchemaModule module : modules) {
            for (Document document : module.documents()) {
                Format<?> format = formats.next();
                FORMATS.add(
                        Arguments.of(document.id(), format, Samples.of(format, ExampleValues.of(module.examples()))));
            }
        }
    }

    private static Format<?> on(LocalDate day, Format<?> format) {
        ZoneId zone = ZoneId.of(format.descriptor().zone());
        return format.withClock(Clock.fixed(day.atStartOfDay(zone).toInstant(), zone));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("formats")
    void anOrdinaryDocumentIsValidAndFollowsFromItsSeed(String id, Format<?> format, Samples samples)
            throws IOException {
        Set<String> texts = new HashSet<>();
        for (long seed = 1; seed <= 5; seed++) {
            Sample sample = samples.ordinary(seed, DAY).orElseThrow();
            assertThat(on(DAY, format)
                            .validate(Input.of(sample.bytes()).named(sample.fileName()))
                            .findings())
                    .as(sample.text())
                    .isEmpty();
            assertThat(samples.ordinary(seed, DAY).orElseThrow().text()).isEqualTo(sample.text());
            texts.add(sample.text());
        }
        assertThat(texts).as(id).hasSizeGreaterThan(3);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("formats")
    void validDocumentsCoverEveryFieldAndCode(String id, Format<?> format, Samples samples) throws IOException {
        Set<String> seen = new HashSet<>();
        for (Sample sample : samples.covering(DAYS)) {
            Set<String> own = new HashSet<>();
            Validation read = on(sample.day(), format).stream(Input.of(sample.bytes()), new DocumentHandler() {
                @Override
                public void close(Node node) {
                    for (int i = 0; i < node.block().fields().size(); i++) {
                        String name = node.block().typeName() + "/"
                                + node.block().fields().get(i).name();
                        Stream.ofNullable(node.text(i)).forEach(text -> own.addAll(List.of(name, name + "=" + text)));
                    }
                }
            });
            seen.addAll(read.isValid() ? own : Set.of());
        }
        assertThat(format.descriptor().outermost().distinctBlocks().stream()
                        .flatMap(block -> block.fields().stream()
                                .flatMap(field -> Stream.concat(
                                                Stream.of(""),
                                                field.type().codes().stream().map(code -> "=" + code.value()))
                                        .map(value -> block.typeName() + "/" + field.name() + value))))
                .as(id)
                .isNotEmpty()
                .filteredOn(wanted -> !seen.contains(wanted))
                .isEmpty();
    }
}
