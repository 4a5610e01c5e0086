package kz.esep.acceptance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import kz.esep.testkit.Ran;

/** What {@link RecordRelease} has kept of a released commit, in a folder of the test resources. */
record PastRelease(Path folder) {
    static final Path ALL = Path.of("src/test/resources/releases").toAbsolutePath();
    static final List<String> TARGETS = List.of("csv", "json", "xml");
    /** The formats of the orders in the ledger, each with the number of its order. */
    static final Map<String, String> ORDERS = new TreeMap<>(Map.of("xml24", "36", "pp61b", "A2024000017"));

    static PastRelease of(String commit) {
        return new PastRelease(ALL.resolve(commit));
    }

    static List<PastRelease> all() throws IOException {
        return filesIn(ALL).stream().map(PastRelease::new).toList();
    }

    /** A file for each published jar, by its artifact id. */
    Path signatures() {
        return folder.resolve("signatures");
    }

    Path examples() {
        return folder.resolve("examples");
    }

    /** What {@link #convertExamples} gave. */
    Path conversion(String target) {
        return folder.resolve("converted-to-" + target + ".txt");
    }

    Path readmesProgram() {
        return folder.resolve("Example.java");
    }

    Path table(String format) {
        return folder.resolve(format + "-orders.csv");
    }

    /** The order that was made of a table. */
    Path sent(String format) {
        return folder.resolve("sent-" + format);
    }

    Path ledger() {
        return folder.resolve("ledger.db");
    }

    Path ledgerList() {
        return folder.resolve("ledger-list.txt");
    }

    /** Returns all that a command prints as it converts the examples, and a digest of each file that it writes. */
    String convertExamples(Path command, String target, Path work)
            throws IOException, InterruptedException, NoSuchAlgorithmException {
        Path inputs = Files.createDirectories(work.resolve(target + "/examples"));
        for (Path example : filesIn(examples())) {
            Files.copy(example, inputs.resolve(example.getFileName()));
        }
        Ran ran = run(command, inputs.getParent(), "convert", "examples", "--to", target, "-o", "converted");
        var said = new StringBuilder("Output:\n" + ran.expect(0) + "Errors:\n" + ran.err() + "SHA-256:\n");
        List<Path> outputs = filesIn(inputs.resolveSibling("converted"));
        assertThat(outputs).hasSizeGreaterThan(12);
        for (Path output : outputs) {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(output));
            said.append(HexFormat.of().formatHex(digest) + "  " + output.getFileName() + "\n");
        }
        return said.toString();
    }

    /** Runs a runnable jar in English, on the day of the examples. */
    static Ran run(Path command, Path work, Object... arguments) throws IOException, InterruptedException {
        return Ran.in(
                work, Ran.java(), Ran.SHORT_RUN, "-jar", command, arguments, "--today", "2024-06-14", "--lang", "en");
    }

    static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    /** Returns the bytes of each file in a folder, by its name. */
    static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> files = new TreeMap<>();
        for (Path file : filesIn(folder)) {
            files.put(file.getFileName().toString(), Files.readString(file, ISO_8859_1));
        }
        return files;
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
