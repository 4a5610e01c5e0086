package kz.esep.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kz.esep.core.Format;
import kz.esep.orders.Issuer;
import org.jspecify.annotations.Nullable;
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
            description = "An XLSX, XLS, CSV or JSON file, or - for standard input.")
    Path table;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The sheet to read. Default: the one visible sheet with orders.")
    @Nullable
    String sheet;

    @Option(
            names = "--ignore-column",
            paramLabel = "NAME",
            description = "Skip the column with this heading. It can be repeated.")
    List<String> ignoredColumns = new ArrayList<>();

    @Option(names = "--only-new", description = "Leave out the rows that were issued before, and list them.")
    boolean onlyNew;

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
                (issuer, input) -> choosing(issuer).create(orders, input),
                (issuer, input) -> choosing(issuer).review(orders, input));
    }

    private Issuer choosing(Issuer issuer) {
        Issuer reading = (sheet == null ? issuer : issuer.readingSheet(sheet)).ignoringColumns(ignoredColumns);
        return onlyNew ? reading.onlyNew() : reading;
    }
}
