package kz.esep.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.stream.IntStream;
import kz.esep.core.Input;
import kz.esep.kase.derivatives.KaseDerivatives;
import kz.esep.orders.Batch;
import kz.esep.orders.Issuer;
import kz.esep.orders.Ledger;

/** Makes ledgers whose orders were issued over the last hundred days, and the table of one more. */
final class Ledgers {
    private static final int DAYS = 100;

    private Ledgers() {}

    /** Returns a run that issues one order into a new ledger file of this size. */
    static Run issuingInto(int size, Path work) throws IOException {
        Path file = work.resolve("ledger-" + size + ".db");
        Files.deleteIfExists(file);
        return issuingInto(size, work, file.toString());
    }

    static Run issuingInto(int size, Path work, String location) throws IOException {
        Path folder = Files.createDirectories(work.resolve("ledger-" + size));
        Ledger ledger = Ledger.at(location);
        Path outbox = Files.createTempDirectory(folder, "outbox");
        Path table = Files.writeString(folder.resolve("one.csv"), table(IntStream.of(5)));
        return Run.esep("", "create", "xml24", "--from", table, "-o", outbox, "--ledger", location, "--allow-duplicate")
                .after(() -> fillIfNew(ledger, size, outbox));
    }

    private static void fillIfNew(Ledger ledger, int size, Path outbox) throws IOException {
        ledger.init(false);
        if (ledger.order(1).isPresent()) {
            return;
        }
        for (int day = 0; day < DAYS; day++) {
            Input orders = Input.of(table(IntStream.range(day * size / DAYS, (day + 1) * size / DAYS)
                            .map(i -> 100 + i))
                    .getBytes(UTF_8));
            Clock then = Clock.offset(Clock.systemUTC(), Duration.ofDays(day + 1L - DAYS));
            for (Batch.Order order : Issuer.of(ledger, outbox)
                    .withClock(then)
                    .create(KaseDerivatives.XML24, orders)
                    .orElseThrow()
                    .orders()) {
                Files.delete(order.file());
            }
        }
    }

    private static String table(IntStream amounts) {
        return amounts.mapToObj(amount -> "ALTYN,KZT," + amount + ",DVOWN,KZ48722S000000010424,Ли Ян\n")
                .collect(joining("", "FIRMCODE,CURRENCY,AMOUNT,ACCOUNTTYPE,IBAN,TRADER\n", ""));
    }
}
