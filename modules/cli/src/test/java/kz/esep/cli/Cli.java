package kz.esep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kz.esep.testkit.Ran;

/** Runs the command inside the test's JVM, on the day of the examples. */
final class Cli {
    /** A machine whose data folder does not exist. */
    static final Machine BARE =
            new Pretended(Map.of(), Path.of("target/no-data/ledger.db").toAbsolutePath(), Optional.empty());

    record Pretended(Map<String, String> environment, Path userLedger, Optional<Path> jar) implements Machine {}

    private Cli() {}

    /** Returns a machine with the folders data and program in this one. */
    static Machine machineIn(Path folder, Map<String, String> environment) {
        return new Pretended(
                environment, folder.resolve("data/ledger.db"), Optional.of(folder.resolve("program/esep.jar")));
    }

    static Ran on(Machine machine, Object... arguments) {
        return withInput(machine, new byte[0], arguments);
    }

    static Ran run(Object... arguments) {
        return run(new byte[0], Map.of(), arguments);
    }

    static Ran run(byte[] input, Map<String, String> environment, Object... arguments) {
        return withInput(new Pretended(environment, BARE.userLedger(), BARE.jar()), input, arguments);
    }

    private static Ran withInput(Machine machine, byte[] input, Object... arguments) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        String[] line = Stream.concat(Stream.of(arguments), Stream.of("--today", "2024-06-14"))
                .map(String::valueOf)
                .toArray(String[]::new);
        int status = Esep.run(new Console(new ByteArrayInputStream(input), out, err, false), machine, line);
        return new Ran(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
