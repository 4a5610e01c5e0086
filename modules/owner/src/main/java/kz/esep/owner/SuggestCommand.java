package kz.esep.owner;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import kz.esep.core.internal.decode.UserFiles;
import kz.esep.generator.emit.ModuleOutput;
import kz.esep.generator.schema.SchemaException;
import kz.esep.generator.schema.SchemaModule;
import kz.esep.owner.suggest.Suggestion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Print a patch for git apply that makes the XSDs fit these reports.")
final class SuggestCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE|DIR", arity = "1..*", description = "XML reports, or folders of them.")
    List<Path> paths;

    private final Checkout checkout;
    private final PrintWriter out;
    private final PrintWriter err;

    SuggestCommand(Checkout checkout, PrintWriter out, PrintWriter err) {
        this.checkout = checkout;
        this.out = out;
        this.err = err;
    }

    @Override
    public Integer call() throws IOException {
        var real = new Checkout(checkout.root().toRealPath());
        Suggestion suggestion = Suggestion.of(SchemaModule.readAll(real.schemas()), reports());
        List<String> complaints = new ArrayList<>(suggestion.complaints());
        try (Scratch scratch = Scratch.create()) {
            complaints.addAll(tryOut(suggestion, real, scratch.folder()));
        }
        String patch = suggestion.patch(real.root());
        out.append(patch).flush();
        complaints.forEach(complaint -> err.println("not mended: " + complaint));
        if (complaints.isEmpty()) {
            err.println((patch.isEmpty() ? "There is nothing to patch:" : "With this patch,")
                    + " the reports pass esep validate --strict.");
        }
        return complaints.isEmpty() ? 0 : 1;
    }

    /** Reads the patched schemas, completes the patch with the Java names that they need, and returns what is left. */
    private static List<String> tryOut(Suggestion suggestion, Checkout checkout, Path scratch) throws IOException {
        Path patched = checkout.schemasWith(suggestion.editedFiles(), scratch.resolve("schemas"));
        var trial = new Trial(suggestion.reportsByFormat());
        try {
            List<SchemaModule> modules = SchemaModule.readAll(patched);
            for (SchemaModule module : modules) {
                ModuleOutput output = ModuleOutput.of(module, "");
                Path bindings = checkout.bindings(module.name());
                suggestion.name(bindings, output.bindings(bindings).clashes());
            }
            trial.run(modules);
            return trial.remarks();
        } catch (SchemaException mistakes) {
            return List.of("with the patch applied, the schemas need more work:\n"
                    + String.valueOf(mistakes.getMessage()).replace(patched.toString(), "schemas"));
        }
    }

    private List<Path> reports() throws IOException {
        List<Path> reports = new ArrayList<>();
        for (Path path : paths) {
            reports.addAll(Files.isDirectory(path) ? UserFiles.in(path) : List.of(path));
        }
        return reports;
    }
}
