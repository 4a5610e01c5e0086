package kz.esep.orders.internal.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import kz.esep.core.support.SqliteFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class DatabaseTest {
    @Test
    void spellsAWindowsShareWithoutAHost() {
        assertThat(SqliteFiles.location(URI.create("file://server/share/ledger.db")))
                .isEqualTo("file:////server/share/ledger.db");
        assertThat(SqliteFiles.location(URI.create("file:///C:/esep/ledger.db")))
                .isEqualTo("file:///C:/esep/ledger.db");
    }

    /** Two slashes at the start of a path are harmless outside Windows, so the first folder can stand for a server. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void sqliteOpensThatSpelling(@TempDir Path folder) throws SQLException {
        URI share = URI.create("file:/" + folder.resolve("ledger.db").toUri().getRawPath());
        assertThatThrownBy(() ->
                        DriverManager.getConnection("jdbc:sqlite:" + share).close())
                .isInstanceOf(SQLException.class);
        DriverManager.getConnection("jdbc:sqlite:" + SqliteFiles.location(share))
                .close();
        assertThat(folder.resolve("ledger.db")).exists();
    }
}
