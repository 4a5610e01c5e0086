package kz.esep.desk;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import kz.esep.core.Formats;
import kz.esep.orders.Ledger;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Starts a desk for each test. */
abstract class Served {
    @TempDir
    Path folder;

    Desk desk;
    Client client;

    @BeforeEach
    void start() throws IOException {
        desk = Desk.start(new Desk.Options(
                0,
                Formats.installed().withClock(Sample.CLOCK),
                ledger(),
                folder.resolve("outbox"),
                LocalDate.of(2024, 6, 14)));
        client = Client.of(desk);
    }

    @AfterEach
    void stop() throws IOException {
        desk.close();
    }

    Ledger ledger() {
        return Ledger.at(folder.resolve("ledger.db"));
    }
}
