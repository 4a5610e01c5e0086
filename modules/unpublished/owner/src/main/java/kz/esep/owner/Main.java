package kz.esep.owner;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Starts {@code esep schema}. */
@Command(name = "esep schema", description = "Changes the schemas of this checkout.", usageHelpWidth = 100)
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    // The options that every esep command takes.
    @Option(names = "--today", hidden = true, scope = CommandLine.ScopeType.INHERIT)
    @Nullable
    LocalDate today;

    @Option(names = "--lang", hidden = true, scope = CommandLine.ScopeType.INHERIT)
    List<String> unused = List.of();

    private Main() {}

    /** Runs one command on the checkout that the property {@code esep.root} names, and exits with its status. */
    public static void main(String[] arguments) {
        var out = new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true);
        var err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
        System.exit(run(
                new Checkout(Path.of(System.getProperty("esep.root", "."))),
                out,
                err,
                new FileOutputStream(FileDescriptor.out),
                arguments));
    }

    /** A document goes to {@code documents}, in its own encoding, and all other output to {@code out}. */
    static int run(Checkout checkout, PrintWriter out, PrintWriter err, OutputStream documents, String... arguments) {
        var options = new Main();
        return new CommandLine(options)
                .addSubcommand("add", new AddCommand(checkout, out))
                .addSubcommand("new", new NewCommand(checkout, out, err))
                .addSubcommand("suggest", new SuggestCommand(checkout, out, err))
                .addSubcommand("check", new CheckCommand(checkout, out))
                .addSubcommand("sample", new SampleCommand(checkout, () -> options.today, documents, err))
                .addSubcommand("diff", new DiffCommand(checkout))
                .addSubcommand("refresh", new RefreshCommand(checkout, err))
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((failure, line, parsed) -> {
                    err.println("esep: " + (failure instanceof NoSuchFileException ? "there is no such file: " : "")
                            + failure.getMessage());
                    return failure instanceof Refused ? 1 : 2;
                })
                .execute(arguments);
    }
}
