package kz.esep.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.ToolProvider;
import kz.esep.generator.diff.Change;
import kz.esep.generator.release.JavaBreaks;
import kz.esep.testkit.Ran;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds this build to what the programs and ledgers of each recorded release rely on. */
class CompatibilityIT {
    private static final String RELEASES = "kz.esep.acceptance.PastRelease#all";
    private static final Path COMMAND = Path.of(System.getProperty("esep.jar"));
    /** These hold classes that were released in esep-generator, which brings them. ConsumersIT checks that. */
    private static final List<String> SPLIT_OFF = List.of("esep-generator-core", "esep-gate");

    @TempDir
    Path folder;

    private Path jarOf(List<String> signatures) throws IOException {
        return Signatures.toJar(signatures, Files.createTempFile(folder, "signatures", ".jar"));
    }

    private Map<String, Path> jarsOf(PastRelease release) throws IOException {
        Map<String, Path> jars = new TreeMap<>();
        for (Path file : PastRelease.filesIn(release.signatures())) {
            jars.put(file.getFileName().toString().replace(".txt", ""), jarOf(Files.readAllLines(file)));
        }
        return jars;
    }

    private Ran onTheLedger(Object... arguments) throws IOException, InterruptedException {
        return PastRelease.run(COMMAND, folder, arguments, "--ledger", "ledger.db");
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void everyPublishedJarKeepsItsSignatures(PastRelease release) throws IOException {
        Map<String, Path> released = jarsOf(release);
        assertThat(released).containsKeys("esep-core", "esep-generator", "esep-cli");
        for (String artifact : SPLIT_OFF) {
            // The gate looks for a class only in the jars that the release has too.
            released.putIfAbsent(artifact, jarOf(List.of()));
        }
        Map<String, Path> built = Checkout.PROJECT.publishedJars(System.getProperty("esep.version"));
        assertThat(JavaBreaks.between(released, built)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kz.esep.Trade | kz.esep.Deal | class removed
            1 getSide | 1 getDirection | method removed
            19 LIMIT | 19 MOST | field removed
            extends=java.lang.Exception | extends=java.lang.Object | superclass removed
            ' implements=java.lang.Runnable' | '' | interface removed
            send ()V | send ()V throws=java.io.IOException | method now throws checked exception
            method 1 send | method 401 send | method now abstract
            <Ljava/lang/String;> | <Ljava/lang/Long;> | method return type generics changed
            getSide ()Ljava/lang/String; | getSide ()Ljava/lang/String; nullable=yes | may now give null
            XmlAttribute=BUY | XmlAttribute=SELL | now stands for SELL, and stood for BUY
            """)
    void recordedSignaturesShowEachKindOfBreak(String old, String replacement, String expected) throws IOException {
        String before = """
                class 421 kz.esep.Trade extends=java.lang.Exception implements=java.lang.Runnable
                 field 19 LIMIT I
                 field 2 bought I XmlAttribute=BUY
                 field 2 sold I XmlAttribute=SELL
                 method 1 getSide ()Ljava/lang/String;
                 method 1 notes ()Ljava/util/List; generic=()Ljava/util/List<Ljava/lang/String;>;
                 method 1 send ()V
                """;
        assertThat(JavaBreaks.between(
                        Map.of("jar", jarOf(before.lines().toList())),
                        Map.of(
                                "jar",
                                jarOf(before.replace(old, replacement).lines().toList()))))
                .map(Change::what)
                .contains(expected);
    }

    @Test
    void whatNoProgramMayCallIsFreeToGo() throws IOException {
        String kept = "class 21 kz.esep.Trade extends=java.lang.Object";
        List<String> before = List.of(
                kept,
                " method 0 <init> (I)V",
                "class 21 kz.esep.internal.Parser extends=java.lang.Object",
                "class 21 kz.esep.core.support.Texts extends=java.lang.Object");
        assertThat(JavaBreaks.between(Map.of("jar", jarOf(before)), Map.of("jar", jarOf(List.of(kept)))))
                .isEmpty();
    }

    @Test
    void bothReleasesAreRecorded() throws IOException {
        assertThat(PastRelease.all()).contains(PastRelease.of("b52249c"), PastRelease.of("185a983"));
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void theExamplesConvertToTheSameBytes(PastRelease release)
            throws IOException, InterruptedException, NoSuchAlgorithmException {
        for (String target : PastRelease.TARGETS) {
            assertThat(release.convertExamples(COMMAND, target, folder))
                    .isEqualTo(Files.readString(release.conversion(target)));
        }
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void aProgramCompiledAgainstTheReleaseRunsOnThisBuild(PastRelease release)
            throws IOException, InterruptedException {
        String released = jarsOf(release).values().stream().map(Path::toString).collect(joining(File.pathSeparator));
        String source = release.readmesProgram().toString();
        String[] arguments = {"-proc:none", "-encoding", "UTF-8", "-cp", released, "-d", folder.toString(), source};
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();

        assertThat(Ran.in(
                                folder,
                                Ran.java(),
                                Ran.SHORT_RUN,
                                "-cp",
                                folder + File.pathSeparator + COMMAND,
                                "example.Example",
                                release.examples().resolve("cnt.xml"),
                                folder)
                        .expect(0))
                .contains("KZKD00001277 47890.15", "XML24ALTYN36.xml");
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void aLedgerOfTheReleaseOpensWhole(PastRelease release) throws IOException, InterruptedException {
        Files.copy(release.ledger(), folder.resolve("ledger.db"));
        assertThat(onTheLedger("ledger", "list").expect(0))
                .contains(PastRelease.ORDERS.values())
                .isEqualTo(Files.readString(release.ledgerList(), UTF_8));

        for (Map.Entry<String, String> order : PastRelease.ORDERS.entrySet()) {
            String format = order.getKey();
            onTheLedger("ledger", "export", order.getValue(), "-o", format).expect(0);
            assertThat(PastRelease.contents(folder.resolve(format)))
                    .hasSize(1)
                    .isEqualTo(PastRelease.contents(release.sent(format)));

            Ran repeated = onTheLedger("create", format, "--from", release.table(format), "-o", "twice");
            repeated.expect(1);
            assertThat(repeated.err()).contains("NUMBER-USED", "DUPLICATE");
        }
    }
}
