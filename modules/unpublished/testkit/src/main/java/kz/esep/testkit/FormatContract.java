package kz.esep.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.xml.bind.JAXB;
import jakarta.xml.bind.JAXBContext;
import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.core.Formats;
import kz.esep.core.Input;
import kz.esep.core.Rendered;
import kz.esep.core.Result;
import kz.esep.core.Validation;
import kz.esep.core.model.Rule;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * What every format module must do. A module extends this with an empty test class, and lists a passing and a failing
 * value for each of its rules in {@code src/test/resources/rule-cases.tsv}.
 */
public abstract class FormatContract {
    private static final Formats FORMATS = Formats.installed().withClock(Sample.CLOCK);

    private record Example(Sample sample, Format<?> format) {
        byte[] varied(Random random) throws IOException {
            return RandomDocuments.like(sample, format.descriptor(), random);
        }
    }

    /** The examples of the formats on this module's class path. */
    private static final List<Example> EXAMPLES = Sample.all()
            .flatMap(sample -> recognise(sample).map(format -> new Example(sample, format)).stream())
            .toList();

    /** A line of the table: the rule, an example, edits that keep the rule, and edits that break it. */
    private record RuleCase(String rule, Sample passing, Sample failing) {}

    @TestFactory
    Stream<DynamicTest> examplesComeBackFromObjectsUnchanged() {
        assertThat(EXAMPLES)
                .extracting(example -> example.format().id())
                .containsAll(FORMATS.all().stream().map(Format::id).toList());
        return DynamicTest.stream(EXAMPLES.stream(), example -> example.sample().name(), example -> {
            byte[] original = example.sample().bytes();
            Xml.assertSame(rewrite(example.format(), original).orElseThrow().bytes(), original);
            assertThat(Xml.complaint(xsd(example.format()), original)).isEmpty();
        });
    }

    @TestFactory
    Stream<DynamicTest> examplesGoThroughPlainJaxb() {
        return DynamicTest.stream(EXAMPLES.stream(), example -> example.sample().name(), example -> {
            Format<?> format = example.format();
            JAXBContext context = JAXBContext.newInstance(format.type().getPackageName());
            var written = new ByteArrayOutputStream();
            Object read = context.createUnmarshaller()
                    .unmarshal(example.sample().input().open());
            context.createMarshaller().marshal(read, written);

            Xml.assertSame(
                    written.toString(UTF_8)
                            .replaceFirst("UTF-8", format.descriptor().encoding())
                            .replace(" standalone=\"yes\"", "")
                            .getBytes(format.descriptor().encoding()),
                    example.sample().bytes());
            assertThat(Xml.complaint(xsd(format), written.toByteArray())).isEmpty();
            assertThat((Object) JAXB.unmarshal(example.sample().input().open(), format.type()))
                    .isEqualTo(format.read(example.sample().input()).orElseThrow());
        });
    }

    @Property(tries = 200, seed = "1")
    void randomDocumentsComeBackFromObjectsUnchanged(@ForAll Random random) throws IOException {
        Example example = EXAMPLES.get(random.nextInt(EXAMPLES.size()));
        byte[] document = example.varied(random);
        Xml.assertSame(rewrite(example.format(), document).orElseThrow().bytes(), document);
    }

    @Property(tries = 100, seed = "4")
    void objectsSurviveCopyingAndAJsonMapper(@ForAll Random random) throws IOException, ReflectiveOperationException {
        Example example = EXAMPLES.get(random.nextInt(EXAMPLES.size()));
        Values.check(example.format(), example.varied(random));
    }

    @Property(tries = 3000, seed = "2")
    void damageEndsInFindingsAndWhateverIsWrittenPassesXerces(@ForAll Random random) throws IOException {
        Example example = EXAMPLES.get(random.nextInt(EXAMPLES.size()));
        byte[] damaged = Damage.of(example.sample().bytes(), random);
        for (Finding finding : FORMATS.validate(
                        Input.of(damaged).named(example.sample().name()))
                .findings()) {
            assertThat(finding.message()).isNotBlank().doesNotContain("cvc-", "Exception", "\n");
            assertThat(finding.line()).isPositive();
        }
        Optional<Rendered> written = rewrite(example.format(), damaged).value();
        if (written.isPresent()) {
            assertThat(Xml.complaint(xsd(example.format()), written.get().bytes()))
                    .isEmpty();
        }
    }

    @Test
    void oneFormatServesManyThreads() throws Exception {
        var random = new Random(3);
        List<Callable<List<Object>>> jobs = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            Example example = EXAMPLES.get(i % EXAMPLES.size());
            byte[] valid = example.varied(random);
            byte[] bytes = i % 3 == 0 ? Damage.of(valid, random) : valid;
            jobs.add(() -> {
                Result<?> result = example.format().read(Input.of(bytes));
                return List.of(result.findings(), result.value());
            });
        }
        ExecutorService many = Executors.newFixedThreadPool(8);
        try {
            List<Future<List<Object>>> together = many.invokeAll(jobs);
            for (int i = 0; i < jobs.size(); i++) {
                assertThat(together.get(i).get()).isEqualTo(jobs.get(i).call());
            }
        } finally {
            many.shutdown();
        }
    }

    @Test
    void everyRuleHasACase() throws IOException {
        List<String> rules = FORMATS.all().stream()
                .flatMap(format -> format.descriptor().body().andDescendants())
                .flatMap(block -> block.rules().stream())
                .map(Rule::id)
                .toList();
        assertThat(ruleCases())
                .as("the rules in src/test/resources/rule-cases.tsv")
                .extracting(RuleCase::rule)
                .hasSameElementsAs(rules);
    }

    @TestFactory
    Stream<DynamicTest> eachRulePassesAndFails() throws IOException {
        return DynamicTest.stream(ruleCases().stream(), RuleCase::rule, each -> {
            Validation passing = FORMATS.validate(each.passing().input());
            assertThat(passing.findings())
                    .noneMatch(Finding::isError)
                    .extracting(Finding::rule)
                    .doesNotContain(each.rule());
            assertThat(FORMATS.validate(each.failing().input()).findings())
                    .filteredOn(finding -> finding.rule().equals(each.rule()))
                    .isNotEmpty()
                    .allSatisfy(finding -> assertThat(finding.message())
                            .contains(finding.field())
                            .doesNotContain("{"));
        });
    }

    @Test
    void generatedSignaturesHoldOnlyDomainTypes() {
        Deque<Class<?>> waiting =
                FORMATS.all().stream().map(Format::type).collect(Collectors.toCollection(ArrayDeque::new));
        while (!waiting.isEmpty()) {
            for (Method method : waiting.pop().getDeclaredMethods()) {
                if (!method.getName().matches("equals|compared")) {
                    assertThat(method.toGenericString())
                            .doesNotContainPattern("XMLGregorianCalendar|JAXBElement|lang\\.Object|[dD]ouble|xerces");
                }
                if (method.getGenericReturnType() instanceof ParameterizedType list) {
                    waiting.add((Class<?>) list.getActualTypeArguments()[0]);
                }
            }
        }
    }

    private static List<RuleCase> ruleCases() throws IOException {
        try (InputStream table = FormatContract.class.getResourceAsStream("/rule-cases.tsv")) {
            return new String(table == null ? new byte[0] : table.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.split("\t", -1))
                    .map(cells -> new RuleCase(
                            cells[0], edit(Sample.named(cells[1]), cells[2]), edit(Sample.named(cells[1]), cells[3])))
                    .toList();
        }
    }

    /** Applies edits such as {@code NAME=value;-OTHER}. */
    private static Sample edit(Sample sample, String edits) {
        Sample edited = sample;
        for (String edit : edits.split(";", -1)) {
            int equals = edit.indexOf('=');
            edited = edit.isEmpty()
                    ? edited
                    : equals < 0
                            ? edited.without(edit.substring(1))
                            : edited.set(edit.substring(0, equals), edit.substring(equals + 1));
        }
        return edited;
    }

    private static <T> Result<Rendered> rewrite(Format<T> format, byte[] document) throws IOException {
        Result<T> read = format.read(Input.of(document));
        return read.isValid() ? format.render(read.orElseThrow()) : Result.failure(read.findings());
    }

    private static Optional<Format<?>> recognise(Sample sample) {
        try {
            return FORMATS.recognise(sample.input()).value().flatMap(format -> FORMATS.find(format.id()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static URL xsd(Format<?> format) throws IOException {
        try (Stream<Path> files = Files.walk(Sample.ROOT.resolve("schemas"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".xsd")).toList()) {
                if (Files.readString(file).contains("document id=\"" + format.id() + "\"")) {
                    return file.toUri().toURL();
                }
            }
        }
        throw new FileNotFoundException(format.id());
    }
}
