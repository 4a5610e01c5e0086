package kz.esep.cli;

import java.io.IOException;
import java.nio.file.Path;
import kz.esep.core.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Create one order for each row of a table. If any row is wrong, nothing is written.")
final class CreateCommand implements Action {
    @Parameters(paramLabel = "FORMAT", description = "An order's format, such as xml24 or pp61b.")
    String format;

    @Option(
            names = "--from",
            required = true,
            paramLabel = "TABLE",
            description = "An XLSX, CSV or JSON file, or - for standard input.")
    Path table;

    @Mixin
    IssuingOptions issuing;

    private final Session session;

    CreateCommand(Session session) {
        this.session = session;
    }

    @Override
    public int run() throws IOException {
        Format<?> orders = session.orderFormat(format);
        return issuing.run(
                session,
                Source.of(table),
                (issuer, input) -> issuer.create(orders, input),
                (issuer, input) -> issuer.review(orders, input));
    }
}
