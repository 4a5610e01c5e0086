package kz.esep.owner;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import kz.esep.core.support.Scratch;
import kz.esep.generator.release.Acceptances;
import kz.esep.generator.release.ReleaseRefused;
import kz.esep.generator.schema.SchemaException;
import kz.esep.generator.schema.SchemaModule;
import kz.esep.owner.check.BuildWithoutMaven;
import picocli.CommandLine.Command;

@Command(description = "Report the mistakes in all schemas, their rules, Java names and examples, without a build.")
record CheckCommand(Checkout checkout, PrintWriter out) implements Callable<Integer> {

    @Override
    public Integer call() throws IOException {
        List<String> mistakes = new ArrayList<>();
        try (Scratch scratch = Scratch.create()) {
            var build = new BuildWithoutMaven(checkout.root(), checkout.bindings(), scratch.folder());
            build.run(SchemaModule.readAll(checkout.schemas()));
            build.remember();
            build.warnings().forEach(warning -> out.println("warning: " + warning));
            mistakes.addAll(build.mistakes());
            if (mistakes.isEmpty()) {
                build.formatsByModule().keySet().forEach(module -> out.println(module + ": OK"));
            }
        } catch (SchemaException refused) {
            mistakes.add(String.valueOf(refused.getMessage()));
        }
        try {
            Acceptances.in(checkout.schemas());
        } catch (ReleaseRefused malformed) {
            mistakes.add(String.valueOf(malformed.getMessage()));
        }
        mistakes.forEach(out::println);
        return mistakes.isEmpty() ? 0 : 1;
    }
}
