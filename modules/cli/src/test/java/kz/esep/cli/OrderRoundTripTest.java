package kz.esep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** An order that is converted to a table goes back through {@code create}. */
class OrderRoundTripTest {
    @TempDir
    Path folder;

    static Stream<Arguments> tables() {
        Sample money = Sample.named("XML24ALTYN36.xml");
        Sample securities = Sample.named("CCPSD_DCLIENT_A2024000017.xml");
        Sample cancellation = Sample.named("CCPSD_DCLIENT_A2024000018.xml");
        Stream<Arguments> everyOption = Stream.of(
                        "xlsx --lang en",
                        "xlsx --lang ru",
                        "xlsx --lang kk",
                        "csv",
                        "csv --raw --lang kk",
                        "csv --delimiter ; --decimal-comma --bom",
                        "txt")
                .flatMap(to -> Stream.of(
                        arguments("xml24", money, to),
                        arguments("pp61b", securities, to),
                        arguments("pp61b", cancellation, to)));
        Stream<Arguments> awkwardValues = Stream.of("xlsx", "csv")
                .flatMap(to -> Stream.of(
                        arguments("xml24", money.set("AMOUNT", "12345678901234.50"), to),
                        arguments("xml24", money.set("AMOUNT", "1234567890123.45"), to),
                        arguments("xml24", money.set("DATETIME", "14.06.2024 00:00:00"), to),
                        arguments("xml24", money.set("DATETIME", "14.06.2024 10:59:59"), to),
                        arguments("pp61b", securities.set("security_q", "1000000000000000"), to),
                        arguments("pp61b", securities.set("security_q", "0.00000001"), to),
                        arguments("pp61b", securities.set("security_q", "1.125"), to),
                        arguments("pp61b", securities.set("add_info", "=1+1 _x0041_"), to)));
        Stream<Arguments> likeGuards = Stream.of("'123", "'=1", "=\"x\"")
                .map(text -> arguments("pp61b", securities.set("add_info", text), "xlsx"));
        return Stream.of(everyOption, awkwardValues, likeGuards).flatMap(tables -> tables);
    }

    @ParameterizedTest
    @MethodSource("tables")
    void givesTheSameOrder(String format, Sample order, String to) throws IOException {
        Path original = order.saveIn(folder);
        Path table = folder.resolve("table");
        Path outbox = folder.resolve("outbox");
        Cli.run(Stream.of(List.of("convert", original, "-o", table, "--to"), List.of(to.split(" ")))
                        .flatMap(List::stream)
                        .toArray())
                .expect(0);
        Cli.run("create", format, "--from", table, "-o", outbox, "--ledger", folder.resolve("ledger.db"))
                .expect(0);
        assertThat(Cli.run("convert", outbox.resolve(order.name()), "--to", "json")
                        .expect(0))
                .isEqualTo(Cli.run("convert", original, "--to", "json").expect(0));
    }
}
