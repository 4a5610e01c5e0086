package kz.esep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Map;
import java.util.stream.Stream;
import kz.esep.testkit.Ran;

/** Runs the command inside the test's JVM, on the day of the examples. */
final class Cli {
    private Cli() {}

    static Ran run(Object... arguments) {
        return run(new byte[0], Map.of(), arguments);
    }

    static Ran run(byte[] input, Map<String, String> environment, Object... arguments) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        String[] line = Stream.concat(Stream.of(arguments), Stream.of("--today", "2024-06-14"))
                .map(String::valueOf)
                .toArray(String[]::new);
        int status = Esep.run(new Console(new ByteArrayInputStream(input), out, err, false), environment, line);
        return new Ran(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
