package example;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import kz.esep.generator.diff.SchemaDiff;
import kz.esep.generator.schema.SchemaModule;

/** Uses the model and the diff, which a program gets by naming esep-generator alone. */
public final class SchemaTool {
    public static void main(String[] arguments) throws IOException {
        List<SchemaModule> modules = SchemaModule.readAll(Path.of(arguments[0]));
        modules.forEach(module -> System.out.println(module.name()));
        System.out.println("changes: " + SchemaDiff.between(modules, modules).size());
    }
}
