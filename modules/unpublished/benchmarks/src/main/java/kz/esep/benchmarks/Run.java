package kz.esep.benchmarks;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import kz.esep.testkit.Ran;

/** A command line to time, with the heap that the launcher is to get, and what is done before the clock starts. */
record Run(List<String> command, String heap, Run.Step before) {
    interface Step {
        void run() throws IOException, InterruptedException;
    }

    private static final Step NOTHING = () -> {};

    static Run shell(String heap, String script) {
        return of(heap, "sh", "-c", script);
    }

    Run after(Step step) {
        return new Run(command, heap, step);
    }

    static Run esep(String heap, Object... arguments) {
        return of(heap, Inputs.ROOT.resolve("esep"), arguments);
    }

    /** Runs a baseline with no more on its class path than it needs, so that it starts as fast as it can. */
    static Run xerces(Object... arguments) {
        return java(
                location(PlainXerces.class) + File.pathSeparator + location(org.apache.xerces.impl.Version.class),
                PlainXerces.class,
                arguments);
    }

    static Run jaxb(Object... arguments) {
        return java(System.getProperty("java.class.path"), PlainJaxb.class, arguments);
    }

    static Run xmllint(Path xsd, Path file) {
        return of("", "xmllint", "--noout", "--stream", "--schema", xsd, file);
    }

    Duration time() throws IOException, InterruptedException {
        before.run();
        var process =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        process.environment().put("JAVA_OPTS", heap.isEmpty() ? "" : "-Xmx" + heap);
        long start = System.nanoTime();
        if (process.start().waitFor() != 0) {
            throw new IllegalStateException("Failed: " + String.join(" ", command));
        }
        return Duration.ofNanos(System.nanoTime() - start);
    }

    private static Run java(String classPath, Class<?> main, Object... arguments) {
        return of("", Ran.java(), "-cp", classPath, main.getName(), arguments);
    }

    private static Run of(String heap, Object... command) {
        return new Run(Ran.words(command), heap, NOTHING);
    }

    private static Path location(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }
}
