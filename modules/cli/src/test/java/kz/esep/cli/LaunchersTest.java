package kz.esep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import kz.esep.testkit.Ran;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs both shell scripts with Javas that only say who they are. */
@Tag("processes")
class LaunchersTest {
    @TempDir
    Path folder;

    private Path java(String name, String version) throws IOException {
        Path bin = Files.createDirectories(folder.resolve(name).resolve("bin"));
        Files.writeString(
                bin.resolve("java"),
                "#!/bin/sh\nif [ \"$1\" = -version ]; then echo 'openjdk version \"%s\"' >&2; else echo %s; fi\n"
                        .formatted(version, name));
        assertThat(bin.resolve("java").toFile().setExecutable(true)).isTrue();
        return folder.resolve(name);
    }

    @ParameterizedTest
    @CsvSource({
        "1.8.0_402, true, path",
        "1.8.0_402, false, path",
        "9.0.4, true, path",
        "11.0.22, true, path",
        "17.0.9, true, java home",
        "21, false, java home",
        "25.0.1, true, java home",
        ", false, path"
    })
    void anOldJavaHomeDoesNotHideThePath(String version, boolean hasRelease, String chosen)
            throws IOException, InterruptedException {
        Ran.needs("sh");
        Path home = version == null ? folder.resolve("gone") : java("java home", version);
        if (hasRelease) {
            Files.writeString(home.resolve("release"), "IMPLEMENTOR=\"21\"\nJAVA_VERSION=\"" + version + "\"\n");
        }
        Map<String, String> environment = Map.of(
                "JAVA_HOME",
                home.toString(),
                "PATH",
                java("path", "17.0.1").resolve("bin") + File.pathSeparator + System.getenv("PATH"));
        // A checkout without sources, whose command counts as built.
        Path launcher = Files.copy(Path.of(System.getProperty("esep.root"), "esep"), folder.resolve("esep"));
        Files.createFile(
                Files.createDirectories(folder.resolve("target/launcher")).resolve("cli.built"));
        for (Path script : List.of(launcher, Path.of("src/main/zip/esep").toAbsolutePath())) {
            assertThat(Ran.in(folder, environment, "sh", script, "formats").expect(0))
                    .isEqualTo(chosen + "\n");
        }
    }
}
