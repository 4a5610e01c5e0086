package kz.esep.orders;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs each test once with a ledger file, and once as a clerk of a ledger in PostgreSQL. */
@ParameterizedClass(name = "shared: {0}")
@ValueSource(booleans = {false, true})
abstract class OnBothDatabases {
    @Parameter
    boolean shared;

    Desk desk;

    @BeforeEach
    void openDesk(@TempDir Path folder) throws IOException, SQLException {
        desk = shared ? Desk.shared(folder, false) : new Desk(folder);
    }
}
