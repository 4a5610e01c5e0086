package kz.esep.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import kz.esep.core.support.AtomicFile;
import kz.esep.orders.Template;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Write an empty table of orders to fill in.")
final class TemplateCommand implements Action {
    @Parameters(paramLabel = "FORMAT", description = "An order's format, such as xml24 or pp61b.")
    String format;

    @Option(
            names = {"-o", "--out"},
            required = true,
            paramLabel = "FILE",
            description = "A new file that ends in .xlsx or .csv.")
    Path out;

    private final Session session;

    TemplateCommand(Session session) {
        this.session = session;
    }

    @Override
    public int run() throws IOException {
        Template template = Template.of(session.orderFormat(format), session.locale());
        String name = out.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".xlsx") && !name.endsWith(".csv")) {
            throw new WrongCall("template-kind", out);
        }
        // The file may be a template that someone has filled in.
        try (AtomicFile file = AtomicFile.beside(out)) {
            file.stream().write(name.endsWith(".csv") ? template.csv() : template.xlsx());
            file.commitAsNew();
        }
        session.console().println(out.toString());
        return Status.FINE;
    }
}
