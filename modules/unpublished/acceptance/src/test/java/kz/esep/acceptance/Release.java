package kz.esep.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import kz.esep.core.support.Scratch;
import kz.esep.testkit.Ran;

/** Version 1.2.0, published from a copy of the project to a repository with a password. All tests share one. */
record Release(Path folder, Checkout checkout, HttpRepository repository) {
    static final String VERSION = "1.2.0";

    private static Release shared;
    private static Consumer readmesProgram;

    static synchronized Release shared() throws IOException, InterruptedException {
        if (shared == null) {
            Path folder = Files.createTempDirectory("esep-release");
            var release = new Release(folder, Checkout.PROJECT.copyTo(folder.resolve("esep")), new HttpRepository());
            Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder)));
            // ReleaseIT looks at the Javadoc of the next release.
            assertThat(release.deploy(VERSION, "-Desep.javadoc.skip").expect(0)).contains("first release");
            shared = release;
        }
        return shared;
    }

    /** Returns the README's program, built once against the shared release. */
    static synchronized Consumer readmesProgram() throws IOException, InterruptedException {
        if (readmesProgram == null) {
            readmesProgram = shared().consumer(pom -> pom, Path.of("src/test/java/example/Example.java"));
        }
        return readmesProgram;
    }

    private static void delete(Path folder) {
        try {
            Scratch.delete(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path settings(String password) throws IOException {
        return Files.writeString(
                Files.createTempFile(folder, "settings", ".xml"),
                "<settings><servers><server><id>esep</id><username>" + HttpRepository.USER + "</username><password>"
                        + password + "</password></server></servers></settings>");
    }

    /** The build that runs this test has already tested and linted these sources. */
    Ran deploy(String version, String... more) throws IOException, InterruptedException {
        return checkout.maven(
                "deploy",
                "-Drevision=" + version,
                "-Desep.repository=" + repository.url(),
                "-gs",
                settings(repository.password),
                "-Dmaven.test.skip",
                "-Dmaven.install.skip",
                "-P!lint",
                more);
    }

    Consumer consumer(UnaryOperator<String> editPom, Path... sources) throws IOException, InterruptedException {
        return Consumer.build(folder, List.of(sources), editPom, settings(repository.password), repository.url());
    }

    static List<String> entries(byte[] archive) throws IOException {
        List<String> names = new ArrayList<>();
        try (var zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                names.add(entry.getName());
            }
        }
        return names;
    }
}
