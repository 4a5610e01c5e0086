package kz.esep.generator.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.ToolProvider;
import javax.xml.parsers.DocumentBuilderFactory;
import kz.esep.core.model.Block;
import kz.esep.core.spi.Check;
import kz.esep.generator.schema.SchemaModule;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

/** Runs the table in expressions.txt. */
class RuleCompilerTest {
    private static final Path CASES = Sample.ROOT.resolve("generator/src/test/resources/kz/esep/generator/rules");
    private static final String REFUSED = "refused: ";

    private static Block root;

    private record Case(String place, String test, String outcome) {
        List<String> path() {
            return place.equals(".") ? List.of() : List.of(place.split(" ", -1)[0].split("/"));
        }

        RuleCompiler compiler(Constants constants) {
            List<Block> blocks = new ArrayList<>(List.of(root));
            path().forEach(name -> blocks.add(0, blocks.get(0).child(name).orElseThrow()));
            return new RuleCompiler(blocks, place.contains(" ") ? place.split(" ", -1)[1] : null, constants);
        }

        Check.Moment moment(String reportedOn) {
            RuleCompiler compiler = compiler(new Constants());
            compiler.test(test);
            return compiler.moment(reportedOn);
        }
    }

    @BeforeAll
    static void readSchema(@TempDir Path schemas) throws IOException {
        Files.copy(
                CASES.resolve("D.xsd"),
                Files.createDirectory(schemas.resolve("m")).resolve("D.xsd"));
        root = SchemaModule.readReleased(schemas)
                .get(0)
                .documents()
                .get(0)
                .descriptor()
                .body();
    }

    private static List<Case> cases(String outcomes) throws IOException {
        List<Case> cases = Files.readAllLines(CASES.resolve("expressions.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" \\| ", -1))
                .map(cells -> new Case(cells[0], cells[1], cells[2]))
                .toList();
        assertThat(cases).allMatch(each -> each.outcome().matches("true|false|OPEN|CLOSE|END|" + REFUSED + ".+"));
        return cases.stream().filter(each -> each.outcome().matches(outcomes)).toList();
    }

    @Test
    void refusesWhatItCannotCompileExactlyAndSaysWhy() throws IOException {
        assertThat(cases(REFUSED + ".+"))
                .allSatisfy(each -> assertThatThrownBy(() -> each.moment("none"))
                        .isInstanceOf(RuleException.class)
                        .hasMessageContaining(each.outcome().substring(REFUSED.length())));
    }

    @Test
    void aRuleWaitsForTheValuesThatItNeedsAndForTheFieldThatItIsReportedOn() throws IOException {
        assertThat(cases("OPEN|CLOSE|END"))
                .allSatisfy(each -> assertThat(each.moment("none")).hasToString(each.outcome()));
        assertThat(Stream.of("firm", "signer", "HEAD/total").map(new Case(".", "true()", "")::moment))
                .containsExactly(Check.Moment.OPEN, Check.Moment.CLOSE, Check.Moment.CLOSE);
    }

    @Test
    void aMessageSharesItsTotalsAndLiteralsWithTheTest() {
        var constants = new Constants();
        RuleCompiler compiler = new Case("BOARD", "", "").compiler(constants);
        compiler.test("sum(TRADE/@amount) < 5 and TRADE[@day = '2024-06-12']");
        assertThat(compiler.value("sum(TRADE/@amount)")).hasToString("scope.tally(0)");
        assertThat(compiler.value("5")).hasToString("DECIMAL_1");
        assertThat(compiler.tallies()).hasSize(2);
        assertThat(constants.fields()).extracting(FieldSpec::name).containsExactly("DECIMAL_1", "DATE_2");
    }

    @Test
    void compiledTestsMeanWhatXPathSaysWithExactNumbers(@TempDir Path folder) throws Exception {
        List<Case> cases = cases("true|false");
        Element document = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(CASES.resolve("D.xml").toFile())
                .getDocumentElement();
        compile(cases, folder);
        try (var loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            var checks = (Check[]) loader.loadClass("Rules").getField("CHECKS").get(null);
            assertThat(cases).allSatisfy(each -> {
                Check check = checks[cases.indexOf(each)];
                Element at =
                        ElementScope.below(document, each.path()).findFirst().orElseThrow();
                assertThat(check.test().test(new ElementScope(at, check.tallies())))
                        .hasToString(each.outcome());
            });
        }
    }

    private static void compile(List<Case> cases, Path folder) throws IOException {
        var constants = new Constants();
        CodeBlock.Builder checks = CodeBlock.builder();
        for (Case each : cases) {
            RuleCompiler compiler = each.compiler(constants);
            checks.add(
                            "new $T(\"\", 0, scope -> $L, $T.of(), null, ",
                            Check.class,
                            compiler.test(each.test()),
                            Map.class)
                    .add("$T.of($L)),\n", List.class, CodeBlock.join(compiler.tallies(), ", "));
        }
        TypeSpec rules = TypeSpec.classBuilder("Rules")
                .addModifiers(Modifier.PUBLIC)
                .addFields(constants.fields())
                .addField(FieldSpec.builder(Check[].class, "CHECKS", Modifier.PUBLIC, Modifier.STATIC)
                        .initializer("{$L}", checks.build())
                        .build())
                .build();
        Path source = JavaFile.builder("", rules).build().writeToPath(folder);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();
    }
}
