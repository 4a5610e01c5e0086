package kz.esep.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** A process that has ended, with what it printed. */
public record Ran(int status, String out, String err) {
    /** Options for java. In a short run, the optimising compiler only takes a core from the other tests. */
    public static final List<String> SHORT_RUN = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    /** Options for a run that repays that compiler. It finishes much sooner if it inlines less. */
    public static final List<String> LONG_RUN = List.of("-XX:InlineSmallCode=700", "-XX:FreqInlineSize=80");

    private static final Duration PATIENCE = Duration.ofMinutes(15);

    /** Runs a command of {@link #words} in a folder, with these variables added to the environment. */
    public static Ran in(Path folder, Map<String, String> environment, Object... command)
            throws IOException, InterruptedException {
        Path out = Files.createTempFile("esep", ".out");
        Path err = Files.createTempFile("esep", ".err");
        var builder = new ProcessBuilder(words(command));
        builder.environment().putAll(environment);
        Process process = builder.directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            process.getOutputStream().close();
            assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .as("%s ends", builder.command())
                    .isTrue();
            return new Ran(
                    process.exitValue(),
                    new String(Files.readAllBytes(out), UTF_8),
                    new String(Files.readAllBytes(err), UTF_8));
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }

    public static Ran in(Path folder, Object... command) throws IOException, InterruptedException {
        return in(folder, Map.of(), command);
    }

    /** Returns the words of a command. A list or an array among its parts stands for its items. */
    public static List<String> words(Object... parts) {
        return Stream.of(parts)
                .flatMap(part -> part instanceof List<?> list
                        ? words(list.toArray()).stream()
                        : part instanceof Object[] array ? words(array).stream() : Stream.of(String.valueOf(part)))
                .toList();
    }

    /** Returns the java that runs the tests. */
    public static Path java() {
        return Path.of(System.getProperty("java.home"), "bin", "java");
    }

    public static Optional<Path> onPath(String program) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst();
    }

    /** Skips the test if a program is not installed. CI installs it, so there the test must run. */
    public static void needs(String program) {
        boolean installed = onPath(program).isPresent();
        Assumptions.assumeTrue(installed || System.getenv("ESEP_ALL_TOOLS") != null, program + " is not installed");
    }

    /** Asserts the exit status, and returns standard output. */
    public String expect(int expected) {
        assertThat(status).as("exit status, after:%n%s%n%s", out, err).isEqualTo(expected);
        return out;
    }
}
