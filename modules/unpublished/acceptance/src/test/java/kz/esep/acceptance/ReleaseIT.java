package kz.esep.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kz.esep.generator.release.Acceptances;
import kz.esep.testkit.Ran;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows a schema's owner from a real report to a minor release, which the gate first refuses. */
@Order(1)
class ReleaseIT {
    private static final String VERSION = "1.3.0";
    private static final Path PUBLISHED =
            Sample.ROOT.resolve("modules/unpublished/constructs/src/test/schemas/constructs");
    private static final Path STATEMENT = PUBLISHED.resolve("examples/statement.xml");
    private static final Pattern CHANGE_ID = Pattern.compile("\\| (\\p{XDigit}{8}) \\|");
    private static final String REASON = "KASE nets both sides.";

    @TempDir
    static Path folder;

    private static HttpRepository repository;
    private static Path report;
    private static Release refused;
    private static String refusal;
    private static int uploadsOfTheRefused;
    private static Release published;

    /**
     * Each build takes a minute, so the refused one is also the twin of the published one. It is made in a clean folder
     * and another zone, and the published one over what the last release has left.
     */
    @BeforeAll
    static void editAndPublish() throws IOException, InterruptedException {
        Checkout owners = Checkout.PROJECT.copyTo(folder.resolve("owner"));
        report = Sample.named("tnf.xml")
                .with("<TNF>", "<REQUISITES NO='0042'/><TNF>")
                .with("<RECORDS ", "<RECORDS FEE='1.5' NOTE='Өріс' ")
                .set("POSITION_TYPE", "X")
                .saveIn(folder);
        Path patch = Files.writeString(folder.resolve("fit.patch"), schema(owners, "suggest", report));
        Ran.in(owners.root(), "git", "apply", patch).expect(0);
        schema(owners, "add", "test-bank", PUBLISHED.resolve("bank.stmt.01.xsd"), "--example", STATEMENT);
        owners.edit("schemas/kase-clearing/cnt.xsd", "per=\"CURRENCY_ID BUY_SELL\"", "per=\"CURRENCY_ID\"");

        repository = Release.shared().repository().copy();
        repository.hidesFromStrangers = true;
        // What a broken upload leaves: a file without its checksum, which no metadata lists.
        String leftover = "/releases/kz/esep/esep-core/1.3.0/esep-core-1.3.0-sources.jar";
        repository.files.put(leftover, new byte[1]);
        refused = new Release(folder, owners, repository);
        refusal = refused.deploy(VERSION, "-Duser.timezone=Asia/Tokyo").expect(1);
        uploadsOfTheRefused = repository.uploads.get();

        repository.files.remove(leftover);
        Path pages = Release.shared().checkout().root().resolve("modules/core/target/reports/apidocs");
        Files.writeString(Files.createDirectories(pages).resolve("Gone.html"), "The page of a class that is no more.");
        published =
                new Release(folder, owners.copyTo(Release.shared().checkout().root()), repository);
        Files.write(
                published.checkout().root().resolve("schemas").resolve(Acceptances.FILE),
                CHANGE_ID
                        .matcher(refusal)
                        .results()
                        .map(id -> id.group(1) + " " + REASON)
                        .toList());
        published.deploy(VERSION).expect(0);
        repository.hidesFromStrangers = false;
    }

    @AfterAll
    static void stopTheRepository() {
        if (repository != null) {
            repository.close();
        }
    }

    @Test
    void theGateSaysAllThatIsWrongAndUploadsNothing() {
        assertThat(refusal)
                .contains(
                        "1.3.0 exists already",
                        "needs at least 2.0.0",
                        "CNT | old inputs give another result: totals",
                        "<RECORDS ");
        assertThat(uploadsOfTheRefused).isZero();
    }

    @Test
    void theNotesNameEachChangeAndOnlyTheTotalsNeededAReason() {
        String notes = new String(repository.file("esep-reference", VERSION, "-changes.md"), UTF_8);
        assertThat(notes)
                .contains(
                        "since 1.2.0",
                        "RECORDS/FEE | optional field added | readers |",
                        "RECORDS/NOTE",
                        "code X added",
                        "REQUISITES | optional block added",
                        "| bank.stmt.01 | document added |");
        assertThat(notes.lines())
                .filteredOn(line -> line.contains(REASON))
                .isNotEmpty()
                .allMatch(line -> line.contains("| CNT") && line.contains("total"));
    }

    @Test
    void holdsWhatConsumersNeedAndNothingElse() throws IOException, InterruptedException {
        for (String module : List.of(
                "core",
                "kase-clearing",
                "kase-derivatives",
                "its-csd",
                "export",
                "orders",
                "reconcile",
                "archive",
                "desk",
                "cli",
                "generator",
                "generator-core",
                "gate")) {
            assertThat(Release.entries(repository.file("esep-" + module, VERSION, "-sources.jar")))
                    .anyMatch(name -> name.endsWith(".java"));
            assertThat(Release.entries(repository.file("esep-" + module, VERSION, "-javadoc.jar")))
                    .contains("index.html");
            assertThat(new String(repository.file("esep-" + module, VERSION, ".pom"), UTF_8))
                    .doesNotContain("${", "<parent>");
        }
        assertThat(Release.entries(repository.file("esep-kase-clearing", VERSION, ".jar")))
                .contains(
                        "kz/esep/kase/clearing/schemas/kase-clearing/cnt.xsd",
                        "kz/esep/kase/clearing/schemas/common.xsd");
        assertThat(Release.entries(repository.file("esep-reference", VERSION, ".zip")))
                .contains("kk/cnt.html", "en/assumptions.md");
        assertThat(repository.files.keySet())
                .noneMatch(path -> path.matches(".*(benchmarks|testkit|acceptance|constructs|owner|behaviour|lint).*"));

        assertThat(new String(repository.file("esep-cli", VERSION, "-cyclonedx.json"), UTF_8))
                .contains("\"CycloneDX\"", "pkg:maven/xerces/xercesImpl@", "pkg:maven/org.xerial/sqlite-jdbc@", "LGPL");
        assertThat(Release.entries(repository.file("esep-cli", VERSION, "-all.jar")))
                .contains("META-INF/licenses/THIRD-PARTY.txt")
                .anyMatch(name -> name.matches("META-INF/licenses/.*sqlite.*/LICENSE"))
                .anyMatch(name -> name.matches("META-INF/licenses/xercesImpl.*/NOTICE"))
                .noneMatch(name -> name.startsWith("META-INF/services/javax.xml"));

        Path jar = Files.write(folder.resolve("esep.jar"), repository.file("esep-cli", VERSION, "-all.jar"));
        assertThat(Ran.in(folder, Ran.java(), "-jar", jar, "--version").expect(0))
                .isEqualTo("esep 1.3.0\n");
    }

    @Test
    void aCleanBuildAndOneOverLeftoversGiveTheSameJars() throws IOException {
        Map<String, Path> built = new HashMap<>();
        try (Stream<Path> files = Files.walk(refused.checkout().root())) {
            files.forEach(file -> built.put(file.getFileName().toString(), file));
        }
        assertThat(repository.files.keySet())
                .filteredOn(path -> path.matches(".*/1\\.3\\.0/.*\\.(jar|zip)"))
                .hasSizeGreaterThan(40)
                .allSatisfy(path -> assertThat(Arrays.equals(
                                Files.readAllBytes(built.get(path.substring(path.lastIndexOf('/') + 1))),
                                repository.files.get(path)))
                        .as(path)
                        .isTrue());
    }

    @Test
    void aNewProgramGetsTheNewFieldsAndAnOldOneStillRuns() throws IOException, InterruptedException {
        Consumer fresh = published.consumer(
                pom -> Consumer.with(pom.replace(Release.VERSION, VERSION), "kz.esep:esep-test-bank"),
                Path.of("src/test/resources/consumers/NewFields.java"));
        assertThat(fresh.run(report, STATEMENT).lines()).containsExactly("[]", "0042 1.5 Өріс X", "300.100 +05:00");
        Consumer old = Release.readmesProgram();
        assertThat(new Consumer(old.root(), old.mainClass(), fresh.libraries()).run(Sample.path("cnt.xml"), folder))
                .contains("KZKD00001277 47890.15", "XML24ALTYN36.xml");
    }

    /** Runs a schema command from this build's jar. EditingIT has the launcher build one. */
    private static String schema(Checkout checkout, Object... arguments) throws IOException, InterruptedException {
        return Ran.in(
                        folder,
                        Ran.java(),
                        Ran.SHORT_RUN,
                        "-Desep.root=" + checkout.root(),
                        "-jar",
                        System.getProperty("esep.owner.jar"),
                        arguments)
                .expect(0);
    }
}
