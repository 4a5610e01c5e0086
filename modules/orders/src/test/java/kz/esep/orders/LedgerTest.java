package kz.esep.orders;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.Map;
import kz.esep.core.Finding;
import kz.esep.kase.derivatives.KaseDerivatives;
import kz.esep.orders.internal.DataFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LedgerTest {
    @TempDir
    Path folder;

    private void execute(String script) throws SQLException {
        try (Connection connection = DriverManager.getConnection(
                        "jdbc:sqlite:" + new Desk(folder).ledger().file());
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(script);
        }
    }

    /** The script is a dump of what version 1 stores, and is never edited. Each later version adds its own. */
    @Test
    void opensVersionOneWhole() throws IOException, SQLException {
        try (InputStream dump = LedgerTest.class.getResourceAsStream("/ledger-v1.sql")) {
            execute(new String(dump.readAllBytes(), UTF_8));
        }
        var desk = new Desk(folder);
        LedgerEntry entry = desk.ledger().entries().get(0);
        assertThat(entry)
                .isEqualTo(new LedgerEntry(
                        1,
                        "XML24",
                        "ALTYN",
                        "36",
                        LocalDate.of(2024, 6, 14),
                        Path.of("/srv/outbox/XML24ALTYN36.xml"),
                        "80000000.50 KZT",
                        true));
        assertThat(new String(desk.ledger().content(entry), UTF_8))
                .contains("<TRADER>Әбенов Қайрат Нұрланұлы</TRADER>");
        assertThat(desk.issuer()
                        .create(KaseDerivatives.XML24, Desk.MONEY.input())
                        .findings())
                .extracting(Finding::rule)
                .containsExactly("DUPLICATE", "NUMBER-USED");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "PRAGMA application_id = 1165190512; PRAGMA user_version = 2|newer",
                "CREATE TABLE other (a)|not an Esep ledger"
            })
    void refusesANewerOrForeignDatabaseAndLeavesItAlone(String script, String reason) throws IOException, SQLException {
        execute(script);
        var desk = new Desk(folder);
        byte[] before = Files.readAllBytes(desk.ledger().file());
        assertThatThrownBy(desk.ledger()::entries)
                .isInstanceOf(LedgerException.class)
                .hasMessageContaining(reason);
        assertThatThrownBy(() -> desk.issuer().create(KaseDerivatives.XML24, Desk.MONEY.input()))
                .hasMessageContaining(reason);
        assertThat(desk.ledger().file()).hasBinaryContent(before);
        assertThat(desk.files()).isEmpty();
    }

    @Test
    void worksUnderAnyFileName() throws IOException {
        Ledger odd = Ledger.at(folder.resolve("журнал ?mode=ro#1%.db"));
        Issuer.of(odd, folder.resolve("out"))
                .create(KaseDerivatives.XML24, Desk.MONEY.input())
                .orElseThrow();
        assertThat(odd.file()).isNotEmptyFile();
        assertThat(odd.entries()).hasSize(1);
    }

    @Test
    void livesInTheDataFolderOfTheSystem() {
        assertThat(DataFolder.of(Map.of("XDG_DATA_HOME", "/data"), "Linux", "/u"))
                .isEqualTo(Path.of("/data"));
        assertThat(DataFolder.of(Map.of("HOME", "/h"), "Linux", "/u")).isEqualTo(Path.of("/h/.local/share"));
        assertThat(DataFolder.of(Map.of(), "Mac OS X", "/u")).isEqualTo(Path.of("/u/Library/Application Support"));
    }
}
