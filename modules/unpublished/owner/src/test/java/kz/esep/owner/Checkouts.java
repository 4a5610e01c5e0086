package kz.esep.owner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

final class Checkouts {
    private static final Path PROJECT = Path.of(System.getProperty("esep.root"));
    private static final Path UNEDITED =
            PROJECT.resolve("modules/unpublished/owner/target/unedited-" + UUID.randomUUID());
    private static final Pattern PART = Pattern.compile(
            "(kase-clearing/(examples/)?(cnt|mrc|rfn|tnf|types)|annotations|common|shared|kase-clearing)\\.\\w+");
    private static final Pattern THEIR_NAMES =
            Pattern.compile("(?s)<j:bindings scd=\"~(Tnt|ClearingFunds).*?\\n {2}</j:bindings>");

    private Checkouts() {}

    /** Adds the code of a module that calls generated classes, in a folder that groups modules. */
    static void copyReconcileTo(Path root) throws IOException {
        copy(
                PROJECT.resolve("modules/reconcile/src/main/java"),
                root.resolve("modules/group/reconcile/src/main/java"),
                file -> true);
    }

    /** Copies the files that an owner edits, with the notes of one check, so that only what a test edits compiles anew. */
    static void copyTo(Path root) throws IOException {
        copy(checked(true), root, file -> true);
    }

    /** Like {@link #copyTo}, with CNT, MRC, RFN and TNF alone, since each format costs time in every run of a command. */
    static void copyFourReportsTo(Path root) throws IOException {
        copy(checked(false), root, file -> true);
    }

    private static synchronized Path checked(boolean whole) throws IOException {
        Path root = UNEDITED.resolve(whole ? "whole" : "part");
        if (Files.notExists(root)) {
            for (String folder : List.of("schemas", "bindings")) {
                copy(
                        PROJECT.resolve(folder),
                        root.resolve(folder),
                        file -> whole || PART.matcher(file).matches());
            }
            if (!whole) {
                Path names = root.resolve("bindings/kase-clearing.xjb");
                Files.writeString(
                        names, THEIR_NAMES.matcher(Files.readString(names)).replaceAll(""));
            }
            var said = new StringWriter();
            int status = new CheckCommand(new Checkout(root), new PrintWriter(said, true)).call();
            assertThat(status).as(said::toString).isZero();
        }
        return root;
    }

    private static void copy(Path from, Path to, Predicate<String> wanted) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file :
                    files.filter(Files::isRegularFile).map(from::relativize).toList()) {
                if (wanted.test(file.toString())) {
                    Files.createDirectories(to.resolve(file).getParent());
                    Files.copy(from.resolve(file), to.resolve(file));
                }
            }
        }
    }
}
