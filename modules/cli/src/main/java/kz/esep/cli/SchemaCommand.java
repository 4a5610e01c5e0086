package kz.esep.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Stands in for the owners' commands, which the launcher of a checkout runs from another jar. */
@Command(description = "Add a published XSD as a module. It works in a checkout, through ./esep.")
final class SchemaCommand implements Action {
    @CommandLine.Unmatched
    @Nullable
    List<String> arguments;

    @Override
    public int run() {
        throw new WrongCall("needs-checkout");
    }
}
