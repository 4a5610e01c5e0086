package kz.esep.owner;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import kz.esep.core.support.UserFiles;
import kz.esep.generator.schema.SchemaModule;
import kz.esep.owner.suggest.SchemaFitting;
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
        List<SchemaModule> modules = SchemaModule.readAll(real.schemas());
        var fitting = new SchemaFitting(modules, filesIn(paths));
        PatchTrial trial;
        do {
            trial = PatchTrial.of(fitting, real, modules);
        } while (trial.improvesTheNext());
        out.append(trial.patch()).flush();
        List<String> complaints = trial.complaints();
        complaints.forEach(complaint -> err.println("not mended: " + complaint));
        if (complaints.isEmpty()) {
            err.println((trial.patch().isEmpty() ? "There is nothing to patch:" : "With this patch,")
                    + " the reports pass esep validate --strict.");
        }
        return complaints.isEmpty() ? 0 : 1;
    }

    static List<Path> filesIn(List<Path> paths) throws IOException {
        List<Path> reports = new ArrayList<>();
        for (Path path : paths) {
            reports.addAll(Files.isDirectory(path) ? UserFiles.in(path) : List.of(path));
        }
        return reports;
    }
}
