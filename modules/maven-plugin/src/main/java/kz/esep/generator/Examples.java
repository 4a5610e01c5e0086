package kz.esep.generator;

import java.io.IOException;
import java.util.List;
import kz.esep.core.Format;
import kz.esep.generator.schema.ExampleCheck;
import kz.esep.generator.schema.SchemaModule;

/**
 * Checks that a module's examples still fit its schemas.
 *
 * @deprecated Use {@link ExampleCheck}.
 */
@Deprecated
public final class Examples {
    private Examples() {}

    public static void checkAgainstXsds(SchemaModule module) throws IOException {
        ExampleCheck.check(
                module,
                module.documents().stream()
                        .<Format<?>>map(document -> ExampleCheck.format(document, List.of()))
                        .toList());
    }

    public static List<String> check(SchemaModule module, ClassLoader compiled) throws IOException {
        return ExampleCheck.check(module, compiled);
    }
}
