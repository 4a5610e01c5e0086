package kz.esep.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import kz.esep.testkit.Ran;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Publishes a copy of the project to a repository with a password, and uses the release as another team would. */
class ReleaseIT {
    private static final Path PUBLISHED = Sample.ROOT.resolve("modules/constructs/src/test/schemas/constructs");

    @TempDir
    Path folder;

    private HttpRepository repository;
    private Checkout checkout;

    @BeforeEach
    void start() throws IOException {
        repository = new HttpRepository();
        checkout = Checkout.copyTo(folder.resolve("esep"));
    }

    @AfterEach
    void stop() {
        repository.close();
    }

    private Path settings(String password) throws IOException {
        return Files.writeString(
                folder.resolve("settings.xml"),
                "<settings><servers><server><id>esep</id><username>" + HttpRepository.USER + "</username><password>"
                        + password + "</password></server></servers></settings>");
    }

    private Ran deploy(String version, String password) throws IOException, InterruptedException {
        return checkout.maven(
                "deploy",
                "-Drevision=" + version,
                "-Desep.repository=" + repository.url(),
                "-gs",
                settings(password),
                "-Dmaven.test.skip",
                "-Dmaven.install.skip",
                "-Dspotless.check.skip");
    }

    @Test
    void publishesBehindTheGateAndServesAConsumer() throws IOException, InterruptedException {
        assertThat(deploy("1.2.0", "wrong").expect(1)).contains("Cannot read the repository");
        assertThat(repository.files).isEmpty();

        assertThat(deploy("1.2.0", repository.password).expect(0)).contains("first release");
        checkContents();
        checkConsumer();
        checkRunnableJar();
        checkReproducible();

        repository.hidesFromStrangers = true;
        int uploads = repository.uploads.get();
        checkout.edit("schemas/its-csd/pp61b.xsd", "<xs:maxLength value=\"128\"/>", "<xs:maxLength value=\"200\"/>");
        assertThat(diff())
                .contains(
                        "| PP61B/add_info | maximum length changed from 128 to 200 | readers |",
                        "at least version 1.3.0");
        checkout.edit("bindings/kase-derivatives.xjb", "accountType", "sourceAccount");
        // What a broken upload leaves: a file without its checksum, which no metadata lists.
        repository.files.put("/releases/kz/esep/esep-core/1.2.9/esep-core-1.2.9-sources.jar", new byte[1]);
        assertThat(deploy("1.2.9", repository.password).expect(1))
                .contains(
                        "1.2.9 exists already",
                        "needs at least 2.0.0",
                        "MoneyTransfer.getAccountType()",
                        "PP61B/add_info");
        assertThat(repository.uploads).hasValue(uploads);

        checkout.edit("bindings/kase-derivatives.xjb", "sourceAccount", "accountType");
        Path statement = PUBLISHED.resolve("examples/statement.xml");
        Ran.in(
                        folder,
                        checkout.root().resolve("esep"),
                        "schema",
                        "add",
                        "test-bank",
                        PUBLISHED.resolve("bank.stmt.01.xsd"),
                        "--example",
                        statement)
                .expect(0);
        deploy("1.3.0", repository.password).expect(0);
        assertThat(new String(repository.file("esep-reference", "1.3.0", "-changes.md"), UTF_8))
                .contains("since 1.2.0", "PP61B/add_info", "| bank.stmt.01 | document added |");
        repository.hidesFromStrangers = false;
        Consumer reader = consumer(
                Path.of("src/test/resources/ReadStatement.java"),
                pom -> pom.replace("1.2.0", "1.3.0").replace("kase-clearing", "test-bank"));
        assertThat(reader.run(statement).lines()).containsExactly("300.100", "+05:00");
        assertThat(diff()).contains("No format has changed");
    }

    private String diff() throws IOException, InterruptedException {
        return Ran.in(
                        folder,
                        checkout.root().resolve("esep"),
                        "schema",
                        "diff",
                        "--repository",
                        repository.url(),
                        "--",
                        "-gs",
                        settings(repository.password))
                .expect(0);
    }

    private void checkContents() throws IOException {
        for (String module : List.of(
                "core",
                "kase-clearing",
                "kase-derivatives",
                "its-csd",
                "export",
                "orders",
                "reconcile",
                "cli",
                "generator")) {
            assertThat(entries(repository.file("esep-" + module, "1.2.0", "-sources.jar")))
                    .anyMatch(name -> name.endsWith(".java"));
            assertThat(entries(repository.file("esep-" + module, "1.2.0", "-javadoc.jar")))
                    .contains("index.html");
            assertThat(new String(repository.file("esep-" + module, "1.2.0", ".pom"), UTF_8))
                    .doesNotContain("${", "<parent>");
        }
        assertThat(entries(repository.file("esep-kase-clearing", "1.2.0", ".jar")))
                .contains(
                        "kz/esep/kase/clearing/schemas/kase-clearing/cnt.xsd",
                        "kz/esep/kase/clearing/schemas/common.xsd");
        assertThat(entries(repository.file("esep-reference", "1.2.0", ".zip")))
                .contains("kk/cnt.html", "en/assumptions.md");
        assertThat(repository.files.keySet())
                .noneMatch(path -> path.matches(".*(benchmarks|testkit|acceptance|constructs|owner).*"));
    }

    private Consumer consumer(Path source, UnaryOperator<String> editPom) throws IOException, InterruptedException {
        return Consumer.build(folder, source, editPom, settings(repository.password), repository.url());
    }

    private void checkConsumer() throws IOException, InterruptedException {
        Consumer example = consumer(Path.of("src/test/java/example/Example.java"), pom -> pom);
        assertThat(example.libraries())
                .contains("esep-core-1.2.0.jar", "xercesImpl")
                .doesNotContainPattern("fastexcel|poi-|pdfbox|openhtmltopdf|sqlite|picocli|jupiter|xml-apis|beanutils");
        assertThat(example.run(Sample.path("cnt.xml"), folder))
                .contains("«Алтын Өріс» АҚ", "KZKD00001277 47890.15", "XML24ALTYN36.xml");
    }

    private void checkRunnableJar() throws IOException, InterruptedException {
        Path jar = Files.write(folder.resolve("esep.jar"), repository.file("esep-cli", "1.2.0", "-all.jar"));
        assertThat(Ran.in(folder, Ran.java(), "-jar", jar, "--version").expect(0))
                .isEqualTo("esep 1.2.0\n");
        assertThat(Ran.in(folder, Ran.java(), "-jar", jar, "validate", "XML24ALTYN36.xml")
                        .expect(0))
                .contains("OK (XML24)");
    }

    private void checkReproducible() throws IOException, InterruptedException {
        Checkout other = Checkout.copyTo(folder.resolve("elsewhere"));
        other.maven(
                        "package",
                        "-Drevision=1.2.0",
                        "-Dmaven.test.skip",
                        "-Dspotless.check.skip",
                        "-Duser.timezone=Asia/Tokyo")
                .expect(0);
        Map<String, Path> built = new HashMap<>();
        try (Stream<Path> files = Files.walk(other.root())) {
            files.forEach(file -> built.put(file.getFileName().toString(), file));
        }
        assertThat(repository.files.keySet())
                .filteredOn(path -> path.matches(".*\\.(jar|zip)"))
                .hasSizeGreaterThan(25)
                .allSatisfy(path -> assertThat(Arrays.equals(
                                Files.readAllBytes(built.get(path.substring(path.lastIndexOf('/') + 1))),
                                repository.files.get(path)))
                        .as(path)
                        .isTrue());
    }

    private static List<String> entries(byte[] archive) throws IOException {
        List<String> names = new ArrayList<>();
        try (var zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                names.add(entry.getName());
            }
        }
        return names;
    }
}
