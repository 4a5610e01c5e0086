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
import java.util.stream.Stream;
import kz.esep.testkit.Ran;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Looks at what a release holds, and follows a schema's owner from one release to the next. */
@Order(1)
class ReleaseIT {
    private static final Path PUBLISHED =
            Sample.ROOT.resolve("modules/unpublished/constructs/src/test/schemas/constructs");
    private static final String CNT = "schemas/kase-clearing/cnt.xsd";
    private static final String PER_SIDE = "per=\"CURRENCY_ID BUY_SELL\"";
    private static final String PER_CURRENCY = "per=\"CURRENCY_ID\"";
    private static final String NO_JAVADOC = "-Desep.javadoc.skip";

    @TempDir
    Path folder;

    @Test
    void holdsWhatConsumersNeedAndNothingElse() throws IOException, InterruptedException {
        HttpRepository repository = Release.shared().repository();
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
            assertThat(Release.entries(repository.file("esep-" + module, "1.2.0", "-sources.jar")))
                    .anyMatch(name -> name.endsWith(".java"));
            assertThat(Release.entries(repository.file("esep-" + module, "1.2.0", "-javadoc.jar")))
                    .contains("index.html");
            assertThat(new String(repository.file("esep-" + module, "1.2.0", ".pom"), UTF_8))
                    .doesNotContain("${", "<parent>");
        }
        assertThat(Release.entries(repository.file("esep-kase-clearing", "1.2.0", ".jar")))
                .contains(
                        "kz/esep/kase/clearing/schemas/kase-clearing/cnt.xsd",
                        "kz/esep/kase/clearing/schemas/common.xsd");
        assertThat(Release.entries(repository.file("esep-reference", "1.2.0", ".zip")))
                .contains("kk/cnt.html", "en/assumptions.md");
        assertThat(repository.files.keySet())
                .noneMatch(path -> path.matches(".*(benchmarks|testkit|acceptance|constructs|owner|behaviour).*"));

        assertThat(new String(repository.file("esep-cli", "1.2.0", "-cyclonedx.json"), UTF_8))
                .contains("\"CycloneDX\"", "pkg:maven/xerces/xercesImpl@", "pkg:maven/org.xerial/sqlite-jdbc@", "LGPL");
        assertThat(Release.entries(repository.file("esep-cli", "1.2.0", "-all.jar")))
                .contains("META-INF/licenses/THIRD-PARTY.txt")
                .anyMatch(name -> name.matches("META-INF/licenses/.*sqlite.*/LICENSE"))
                .anyMatch(name -> name.matches("META-INF/licenses/xercesImpl.*/NOTICE"))
                .noneMatch(name -> name.startsWith("META-INF/services/javax.xml"));

        Path jar = Files.write(folder.resolve("esep.jar"), repository.file("esep-cli", "1.2.0", "-all.jar"));
        assertThat(Ran.in(folder, Ran.java(), "-jar", jar, "--version").expect(0))
                .isEqualTo("esep 1.2.0\n");
    }

    @Test
    void aRealReportLeadsToAMinorRelease() throws IOException, InterruptedException {
        Release owner = Release.shared().branch(folder, Checkout.copyTo(folder.resolve("elsewhere")));
        try (HttpRepository repository = owner.repository()) {
            checkAWrongPasswordAndTheSameJars(owner);
            Consumer old = Release.readmesProgram();
            repository.hidesFromStrangers = true;

            Path report = EditingIT.reportWithNewFields(folder);
            Path patch = Files.writeString(folder.resolve("fit.patch"), schema(owner, "suggest", report));
            Ran.in(owner.checkout().root(), "git", "apply", patch).expect(0);
            checkTheGate(owner);

            Path statement = PUBLISHED.resolve("examples/statement.xml");
            schema(owner, "add", "test-bank", PUBLISHED.resolve("bank.stmt.01.xsd"), "--example", statement);
            owner.deploy("1.3.0", repository.password, NO_JAVADOC).expect(0);
            assertThat(new String(repository.file("esep-reference", "1.3.0", "-changes.md"), UTF_8))
                    .contains("since 1.2.0", "RECORDS/NOTE", "| bank.stmt.01 | document added |");

            repository.hidesFromStrangers = false;
            Consumer fresh = owner.consumer(
                    pom -> Consumer.with(pom.replace("1.2.0", "1.3.0"), "kz.esep:esep-test-bank"),
                    Path.of("src/test/resources/consumers/NewFields.java"));
            assertThat(fresh.run(report, statement).lines()).containsExactly("[]", "0042 1.5 Өріс X", "300.100 +05:00");
            assertThat(new Consumer(old.root(), old.mainClass(), fresh.libraries()).run(Sample.path("cnt.xml"), folder))
                    .contains("KZKD00001277 47890.15", "XML24ALTYN36.xml");
        }
    }

    /** Runs a schema command from this build's jar. EditingIT has the launcher build one. */
    private String schema(Release owner, Object... arguments) throws IOException, InterruptedException {
        Stream<Object> java = Stream.of(
                Ran.java(),
                Ran.SHORT_RUN,
                "-Desep.root=" + owner.checkout().root(),
                "-jar",
                System.getProperty("esep.owner.jar"));
        return Ran.in(folder, Stream.concat(java, Stream.of(arguments)).toArray())
                .expect(0);
    }

    /** The refused build is also a second one of the same sources, in another folder and time zone. */
    private static void checkAWrongPasswordAndTheSameJars(Release owner) throws IOException, InterruptedException {
        HttpRepository repository = owner.repository();
        assertThat(owner.deploy("1.2.0", "wrong", "-Duser.timezone=Asia/Tokyo").expect(1))
                .contains("Cannot read the repository");
        assertThat(repository.uploads).hasValue(0);
        Map<String, Path> built = new HashMap<>();
        try (Stream<Path> files = Files.walk(owner.checkout().root())) {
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

    private static void checkTheGate(Release owner) throws IOException, InterruptedException {
        swapNames(owner.checkout());
        owner.checkout().edit(CNT, PER_SIDE, PER_CURRENCY);
        // What a broken upload leaves: a file without its checksum, which no metadata lists.
        String leftover = "/releases/kz/esep/esep-core/1.3.0/esep-core-1.3.0-sources.jar";
        owner.repository().files.put(leftover, new byte[1]);
        assertThat(owner.deploy("1.3.0", owner.repository().password, NO_JAVADOC)
                        .expect(1))
                .contains(
                        "1.3.0 exists already",
                        "needs at least 2.0.0",
                        "MoneyTransfer.accountType",
                        "Side.BUY",
                        "CNT | old inputs give another result: totals",
                        "<RECORDS ");
        assertThat(owner.repository().uploads).hasValue(0);
        // The version is tried again, so that the next build compiles only what is edited.
        owner.repository().files.remove(leftover);
        swapNames(owner.checkout());
        owner.checkout().edit(CNT, PER_CURRENCY, PER_SIDE);
    }

    /** Every signature stays, and means something else. */
    private static void swapNames(Checkout checkout) throws IOException {
        for (String[] swap : new String[][] {
            {"kase-derivatives", "\"accountType\"", "\"firmCode\""}, {"kase-clearing", "\"BUY\"", "\"SELL\""}
        }) {
            String file = "bindings/" + swap[0] + ".xjb";
            checkout.edit(file, swap[1], "SWAPPED");
            checkout.edit(file, swap[2], swap[1]);
            checkout.edit(file, "SWAPPED", swap[2]);
        }
    }
}
