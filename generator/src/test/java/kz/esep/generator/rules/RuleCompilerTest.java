package kz.esep.generator.rules;

import static org.assertj.core.api.Assertions.assertThat;

import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.ToolProvider;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.spi.Scope;
import kz.esep.generator.schema.Document;
import kz.esep.generator.schema.SchemaModule;
import kz.esep.testkit.SchemaCopy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles tests to Java, and runs them on one trade. */
class RuleCompilerTest {
    private static final Map<String, String> TRADE = Map.of(
            "0 AMOUNT",
            "0.30",
            "0 PRICE",
            "0.100000",
            "0 QUANTITY",
            "3",
            "0 TRADEDATE",
            "2024-06-12",
            "0 BUY_SELL",
            "B",
            "0 SETTLECODE",
            "Y2",
            "1 ISIN",
            "KZ000A0LE0S4",
            "4 FIRM",
            "ALTYN");

    private static final List<String> TRUE = List.of(
            "@AMOUNT = @PRICE * @QUANTITY",
            "0.1 + 0.2 = @AMOUNT",
            "12345678901234567890.01 > 12345678901234567890",
            "10 - 3 - 2 = 5 and 2 + 3 * 4 = 14 and (2 + 3) * 4 = 20 and 7 mod 4 = @QUANTITY",
            "abs(-@AMOUNT) = .3",
            "@TRADEDATE < today() and @TRADEDATE >= '2024-06-12'",
            "true() or false() and false()",
            "not(false() or false())",
            "@BUY_SELL != 'S' and starts-with(@SETTLECODE, 'Y') and string-length(@SETTLECODE) = 2 and matches(@SETTLECODE, '^Y\\d$')",
            "isin(../@ISIN) and ancestor::FIRM/@FIRM = 'ALTYN'",
            "@AMOUNT and not(../@SECURITY_NAME) and or-zero(@TRADE_NO) = 0");

    private static final List<String> FALSE = List.of(
            "../@SECURITY_NAME = 'x'",
            "../@SECURITY_NAME != 'x'",
            "@TRADE_NO + 1 > 0",
            "not(true()) or @AMOUNT > 0.3",
            "(true() or false()) and false()");

    @Test
    void compiledTestsMeanWhatXPathSaysWithExactNumbers(@TempDir Path folder)
            throws IOException, ReflectiveOperationException {
        Descriptor cnt =
                SchemaModule.read(SchemaCopy.into(folder.resolve("schemas")).root(), "kase-clearing")
                        .documents()
                        .stream()
                        .map(Document::descriptor)
                        .filter(format -> format.id().equals("CNT"))
                        .findFirst()
                        .orElseThrow();
        List<Block> blocks = new ArrayList<>(cnt.body()
                .andDescendants()
                .takeWhile(block -> !block.name().equals("SETTLE"))
                .toList());
        Collections.reverse(blocks);
        var constants = new Constants();
        var compiler = new RuleCompiler(blocks, null, constants);
        List<String> tests = Stream.concat(TRUE.stream(), FALSE.stream()).toList();
        TypeSpec.Builder type = TypeSpec.classBuilder("Tests").addModifiers(Modifier.PUBLIC);
        for (int i = 0; i < tests.size(); i++) {
            type.addMethod(MethodSpec.methodBuilder("test" + i)
                    .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                    .returns(boolean.class)
                    .addParameter(Scope.class, "scope")
                    .addStatement("return $L", compiler.test(tests.get(i)))
                    .build());
        }
        Path source = JavaFile.builder("", type.addFields(constants.fields()).build())
                .build()
                .writeToPath(folder);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();
        try (var loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            for (int i = 0; i < tests.size(); i++) {
                assertThat(loader.loadClass("Tests")
                                .getMethod("test" + i, Scope.class)
                                .invoke(null, new OneTrade()))
                        .as(tests.get(i))
                        .isEqualTo(i < TRUE.size());
            }
        }
    }

    private static final class OneTrade implements Scope {
        @Override
        public String text(int up, String field) {
            return TRADE.get(up + " " + field);
        }

        @Override
        public BigDecimal number(int up, String field) {
            return text(up, field) == null ? null : new BigDecimal(text(up, field));
        }

        @Override
        public LocalDate date(int up, String field) {
            return LocalDate.parse(text(up, field));
        }

        @Override
        public LocalTime time(int up, String field) {
            return LocalTime.parse(text(up, field));
        }

        @Override
        public LocalDate today() {
            return LocalDate.of(2024, 6, 14);
        }
    }
}
