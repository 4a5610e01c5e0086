package kz.esep.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import kz.esep.kase.derivatives.KaseDerivatives;
import kz.esep.kase.derivatives.MoneyTransfer;
import kz.esep.orders.Batch;
import kz.esep.orders.Issuer;
import kz.esep.orders.Ledger;

/** Makes ledgers whose orders were issued over the last hundred days, and the table of one more. */
final class Ledgers {
    private static final int DAYS = 100;

    private Ledgers() {}

    /** Returns a run that issues one order into a new ledger of this size. */
    static Run issuingInto(int size, Path work) throws IOException {
        Path folder = Files.createDirectories(work.resolve("ledger-" + size));
        Ledger ledger = Ledger.at(folder.resolve("ledger.db"));
        Files.deleteIfExists(ledger.file());
        Path outbox = Files.createTempDirectory(folder, "outbox");
        for (int day = 0; day < DAYS; day++) {
            List<MoneyTransfer> orders = IntStream.range(day * size / DAYS, (day + 1) * size / DAYS)
                    .mapToObj(i -> new MoneyTransfer()
                            .withFirmCode("ALTYN")
                            .withCurrency("KZT")
                            .withAmount(BigDecimal.valueOf(100L + i))
                            .withAccountType("DVOWN")
                            .withTrader("Ли Ян"))
                    .toList();
            Clock then = Clock.offset(Clock.systemUTC(), Duration.ofDays(day + 1L - DAYS));
            for (Batch.Order order : Issuer.of(ledger, outbox)
                    .withClock(then)
                    .issue(KaseDerivatives.XML24, orders)
                    .orElseThrow()
                    .orders()) {
                Files.delete(order.file());
            }
        }
        Path table = Files.writeString(
                folder.resolve("one.csv"), "FIRMCODE,CURRENCY,AMOUNT,ACCOUNTTYPE,TRADER\nALTYN,KZT,5,DVOWN,Ли Ян\n");
        return Run.esep(
                "", "create", "xml24", "--from", table, "-o", outbox, "--ledger", ledger.file(), "--allow-duplicate");
    }
}
