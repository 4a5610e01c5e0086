package kz.esep.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kz.esep.testkit.Ran;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses one release as other teams would. */
class ConsumersIT {
    private static final Path SOURCES = Path.of("src/test/resources/consumers");
    private static final Path EXAMPLE = Path.of("src/test/java/example/Example.java");
    private static final int JOBS = 15;
    private static final String BOOT = """
            <dependency><groupId>org.springframework.boot</groupId><artifactId>spring-boot-dependencies</artifactId>
            <version>3.5.16</version><type>pom</type><scope>import</scope></dependency></dependencies>""";
    private static final String FAT_JAR = """
            <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.5</version></plugin>
            <plugin><artifactId>maven-jar-plugin</artifactId><version>3.4.2</version></plugin>
            <plugin><groupId>org.springframework.boot</groupId><artifactId>spring-boot-maven-plugin</artifactId><version>3.5.16</version>
            <configuration><mainClass>example.Boot</mainClass></configuration>
            <executions><execution><goals><goal>repackage</goal></goals></execution></executions></plugin></plugins>""";

    @TempDir
    Path folder;

    private static String withAllJars(String pom) {
        return Consumer.with(pom, "kz.esep:esep-export", "kz.esep:esep-orders", "kz.esep:esep-reconcile");
    }

    /** Runs the back office with a home folder of its own, and returns its verdicts. */
    private List<String> backOffice(Consumer consumer, Object... java) throws IOException, InterruptedException {
        Path home = Files.createTempDirectory(folder, "home");
        String said = Ran.in(
                        consumer.root(),
                        Ran.java(),
                        Ran.SHORT_RUN,
                        "-Duser.home=" + home,
                        "-Djavax.xml.accessExternalDTD=",
                        "-Djava.util.concurrent.ForkJoinPool.common.parallelism=4",
                        java,
                        Sample.path("cnt.xml").getParent(),
                        Sample.ROOT.resolve("modules/cli/src/test/resources/office-cases"),
                        Files.createTempDirectory(folder, "work"))
                .expect(0);
        assertThat(home).isEmptyDirectory();
        return said.lines().filter(line -> line.matches(".*: (true|false)")).toList();
    }

    @Test
    void theReadmesProgramNeedsOnlyTheFormatJars() throws IOException, InterruptedException {
        Consumer example = Release.readmesProgram();
        assertThat(example.libraries())
                .contains("esep-core-1.2.0.jar")
                .doesNotContainPattern(
                        "fastexcel|poi-|pdfbox|openhtmltopdf|sqlite|picocli|jupiter|xml-apis|beanutils|xerces|woodstox|jackson");
        assertThat(example.run(Sample.path("cnt.xml"), folder))
                .contains("«Алтын Өріс» АҚ", "KZKD00001277 47890.15", "XML24ALTYN36.xml");

        String modules =
                compileAsModule(example, "requires kz.esep.kase.clearing; requires kz.esep.kase.derivatives;", EXAMPLE);
        assertThat(Ran.in(
                                folder,
                                Ran.java(),
                                Ran.SHORT_RUN,
                                "-p",
                                modules,
                                "-m",
                                "example/example.Example",
                                Sample.path("cnt.xml"),
                                Files.createDirectory(folder.resolve("again")))
                        .expect(0))
                .contains("KZKD00001277 47890.15", "XML24ALTYN36.xml");
    }

    @Test
    void theGeneratorsArtifactBringsItsReleasedClassesAndNoticesAWrongPassword()
            throws IOException, InterruptedException {
        Release release = Release.shared();
        String generator = "kz.esep:esep-generator:" + Release.VERSION;
        Consumer tool = release.consumer(pom -> Consumer.with(pom, generator), SOURCES.resolve("SchemaTool.java"));
        assertThat(tool.libraries()).contains("esep-generator-core-1.2.0.jar", "esep-gate-1.2.0.jar");
        assertThat(tool.run(Sample.ROOT.resolve("schemas")).lines()).contains("kase-clearing", "changes: 0");

        // This goal asks for a release's file as publishing does, and needs no build of the project.
        Ran refused = Consumer.maven(
                tool.root(),
                release.settings("wrong"),
                release.repository().url(),
                generator + ":diff",
                "-Desep.against=" + Release.VERSION,
                "-Desep.root=" + Sample.ROOT);
        assertThat(refused.expect(1)).contains("Cannot read the repository");
    }

    @Test
    void aHostKeepsTheJdksParsersAndMayUseTheModulePath() throws IOException, InterruptedException {
        Consumer host = Release.shared()
                .consumer(
                        pom -> Consumer.with(withAllJars(pom), "kz.esep:esep-cli"),
                        SOURCES.resolve("Host.java"),
                        SOURCES.resolve("BackOffice.java"));
        assertThat(backOffice(host, "-cp", host.classPath(), host.mainClass()))
                .hasSize(JOBS + 9)
                .allMatch(line -> line.endsWith("true"));

        String modules = compileAsModule(
                host,
                "requires kz.esep.kase.clearing; requires kz.esep.kase.derivatives; requires kz.esep.export; requires kz.esep.orders; requires kz.esep.reconcile;",
                SOURCES.resolve("Host.java"),
                SOURCES.resolve("BackOffice.java"));
        assertThat(backOffice(host, "-p", modules, "-m", "example/example.Host"))
                .hasSize(JOBS + 9)
                .allMatch(line -> line.endsWith("true"));

        Path[] ours = Stream.of(host.libraries().split(File.pathSeparator, -1))
                .map(Path::of)
                .filter(jar -> jar.getFileName().toString().startsWith("esep-"))
                .toArray(Path[]::new);
        assertThat(ModuleFinder.of(ours).findAll())
                .hasSameSizeAs(ours)
                .map(ModuleReference::descriptor)
                .allSatisfy(module -> {
                    assertThat(module.isAutomatic()).as(module.name()).isFalse();
                    assertThat(module.exports())
                            .filteredOn(export -> !export.isQualified())
                            .map(ModuleDescriptor.Exports::source)
                            .allMatch(name -> name.startsWith(module.name()) && !name.matches(".*(internal|shaded).*"));
                });
    }

    @Test
    void aSpringBootFatJarWorksOnPoolThreadsBesideOlderLibraries() throws IOException, InterruptedException {
        Consumer boot = Release.shared()
                .consumer(
                        pom -> withAllJars(Consumer.with(
                                pom.replaceFirst("</dependencies>", BOOT).replace("</plugins>", FAT_JAR),
                                "org.springframework.boot:spring-boot-starter",
                                "com.fasterxml.jackson.core:jackson-core:2.15.4",
                                "org.apache.poi:poi-ooxml:5.2.5",
                                "xerces:xercesImpl:2.12.1")),
                        SOURCES.resolve("Boot.java"),
                        SOURCES.resolve("BackOffice.java"));
        assertThat(boot.libraries()).contains("poi-5.2.5.jar", "jackson-core-2.15.4.jar", "xercesImpl-2.12.1.jar");
        assertThat(backOffice(boot, "-jar", "target/consumer-1.jar"))
                .hasSize(JOBS)
                .allMatch(line -> line.endsWith("true"));
    }

    /** Returns the module path that holds the program. */
    private String compileAsModule(Consumer consumer, String requires, Path... sources)
            throws IOException, InterruptedException {
        Path descriptor = Files.writeString(folder.resolve("module-info.java"), "module example { " + requires + " }");
        Path classes = folder.resolve("module");
        Ran.in(
                        folder,
                        Ran.java().resolveSibling("javac"),
                        Ran.SHORT_RUN.stream().map(option -> "-J" + option).toList(),
                        "-encoding",
                        "UTF-8",
                        "-p",
                        consumer.libraries(),
                        "-d",
                        classes,
                        descriptor,
                        Stream.of(sources).map(Path::toAbsolutePath).toList())
                .expect(0);
        return classes + File.pathSeparator + consumer.libraries();
    }
}
