package kz.esep.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Create the order that cancels another, such as a PP61B order.")
final class CancelCommand implements Action {
    @Parameters(paramLabel = "ORDER", description = "The order file to cancel, of any day.")
    Path order;

    @Option(
            names = "--number",
            paramLabel = "N",
            description = "The cancellation's own number. Default: the next free one.")
    @Nullable
    String number;

    @Option(
            names = "--set",
            paramLabel = "FIELD=VALUE",
            description =
                    "A value that today's rules ask for and the order's did not, or that a cancellation fills anew.")
    Map<String, String> values = new LinkedHashMap<>();

    @Mixin
    IssuingOptions issuing;

    private final Session session;

    CancelCommand(Session session) {
        this.session = session;
    }

    @Override
    public int run() throws IOException {
        return issuing.run(
                session,
                Source.of(order),
                (issuer, input) -> issuer.cancel(input, number, values),
                (issuer, input) -> issuer.reviewCancellation(input, number, values));
    }
}
