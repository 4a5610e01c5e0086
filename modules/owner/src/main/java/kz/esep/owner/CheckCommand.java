package kz.esep.owner;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import kz.esep.generator.Examples;
import kz.esep.generator.emit.ModuleOutput;
import kz.esep.generator.schema.SchemaException;
import kz.esep.generator.schema.SchemaModule;
import picocli.CommandLine.Command;

@Command(description = "Report the mistakes in all schemas, their rules, Java names and examples, without a build.")
final class CheckCommand implements Callable<Integer> {
    private final Checkout checkout;
    private final PrintWriter out;

    CheckCommand(Checkout checkout, PrintWriter out) {
        this.checkout = checkout;
        this.out = out;
    }

    @Override
    public Integer call() throws IOException {
        List<SchemaModule> modules;
        try {
            modules = SchemaModule.readAll(checkout.schemas());
        } catch (SchemaException mistakes) {
            out.println(mistakes.getMessage());
            return 1;
        }
        int status = 0;
        for (SchemaModule module : modules) {
            try {
                ModuleOutput.of(module, "").checkedAgainst(checkout.bindings(module.name()));
                Examples.checkAgainstXsds(module);
                out.println(module.name() + ": OK");
            } catch (SchemaException mistakes) {
                out.println(mistakes.getMessage());
                status = 1;
            }
        }
        return status;
    }
}
