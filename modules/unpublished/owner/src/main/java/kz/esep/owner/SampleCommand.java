package kz.esep.owner;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.function.Supplier;
import kz.esep.core.Format;
import kz.esep.core.Formats;
import kz.esep.core.model.Direction;
import kz.esep.generator.schema.Document;
import kz.esep.generator.schema.ExampleCheck;
import kz.esep.generator.schema.SchemaModule;
import kz.esep.owner.sample.ExampleValues;
import kz.esep.owner.sample.Sample;
import kz.esep.owner.sample.Samples;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Print an invented, valid document, such as those that the release gate compares.")
final class SampleCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FORMAT", description = "A format's code, such as cnt or xml24.")
    String id;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same document on the same day. Default: 1.")
    long seed = 1;

    private final Checkout checkout;
    private final Supplier<@Nullable LocalDate> today;
    private final OutputStream out;
    private final PrintWriter err;

    SampleCommand(Checkout checkout, Supplier<@Nullable LocalDate> today, OutputStream out, PrintWriter err) {
        this.err = err;
        this.checkout = checkout;
        this.today = today;
        this.out = out;
    }

    @Override
    public Integer call() throws IOException {
        List<SchemaModule> modules = SchemaModule.readAll(checkout.schemas());
        Formats all = Formats.of(modules.stream()
                .flatMap(module -> module.documents().stream())
                .<Format<?>>map(document -> ExampleCheck.format(document, List.of()))
                .toList());
        String code = all.find(id)
                .map(Format::id)
                .orElseThrow(() -> new IOException("there is no format " + id + ". The formats are: "
                        + all.all().stream().map(Format::id).collect(joining(", "))));
        Predicate<Document> named = document -> document.id().equals(code);
        SchemaModule module = modules.stream()
                .filter(each -> each.documents().stream().anyMatch(named))
                .findFirst()
                .orElseThrow();
        try (var build = new QuickBuild()) {
            Format<?> format = build.compile(List.of(module), named).get(0);
            LocalDate day = requireNonNullElse(today.get(), format.descriptor().today(Clock.systemUTC()));
            Sample sample = Samples.of(format, ExampleValues.of(module.examples()))
                    .ordinary(seed, day)
                    .orElseThrow(() -> new Refused("no random document meets the error rules of " + format.id()
                            + ". Try another --seed, or add an example."));
            out.write(sample.bytes());
            out.flush();
            if (format.descriptor().direction() == Direction.OUTBOUND) {
                err.println("It is valid under the name " + sample.fileName());
            }
        }
        return 0;
    }
}
