package kz.esep.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import kz.esep.testkit.PostgresServer;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LocationTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "postgresql://clerk:s3cret@db.example:6432/office postgresql://clerk@db.example:6432/office",
                "postgres://clerk:s3c%2Fr%40t@[::1]/office postgresql://clerk@[::1]:5432/office",
                "postgresql://clerk@db_1/a%20b?password=s3cret&sslmode=require 'postgresql://clerk@db_1:5432/a b'",
                "postgresql://db:6432/office?user=aigul@firm postgresql://aigul@firm@db:6432/office",
                "postgresql:// postgresql://aigul@localhost:5432/aigul"
            })
    void aUrlIsShownWithoutItsPassword(String url, String shown) throws IOException {
        assertThat(Archive.at(url, Map.of("PGUSER", "aigul"))).hasToString(shown);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "postgresq://u:s3cret@h/d",
                "postgresql:/u:s3cret@h/d",
                "jdbc:postgresql://h/d?password=s3cret",
                "postgresql://h/d?pasword=s3cret",
                "postgresql://u:s3cret%@h/d",
                "postgresql://u:s3cret/x@h/d",
                "host=h dbname=d password=s3cret",
                "clerk:s3cret@h/d"
            })
    void aMistypedUrlIsNeitherAFileNorShown(String url) {
        assertThatThrownBy(() -> Archive.at(url, Map.of()))
                .isInstanceOf(ArchiveException.class)
                .hasMessageNotContaining("s3cret");
    }

    @Test
    void aPasswordIsFoundAsPsqlFindsItAndARoleNeedsOnlyItsSchema() throws IOException, SQLException {
        String admin = Database.POSTGRESQL.fresh(folder);
        try (Connection connection = Database.POSTGRESQL.connect(admin);
                Statement sql = connection.createStatement()) {
            sql.execute("CREATE ROLE clerk LOGIN PASSWORD 's3cret'; CREATE SCHEMA esep AUTHORIZATION clerk");
        }
        PostgresServer.shared().demandPassword("clerk");
        String url = admin.replace("postgres@", "clerk@");

        assertThatThrownBy(() -> Archive.at(url, Map.of("PGPASSWORD", "wr0ng")).prepare())
                .isInstanceOf(ArchiveException.class)
                .hasMessageContaining(url)
                .hasMessageNotContaining("wr0ng");
        assertThat(Archive.at(url, Map.of("PGPASSWORD", "s3cret")).load(List.of(Sample.path("mrc.xml")), null))
                .hasSize(1);
        assertThat(Archive.at(url.replace("clerk@", "clerk:s3cret@"), Map.of("PGPASSWORD", "wr0ng"))
                        .report(1)
                        .format())
                .isEqualTo("MRC");
        System.setProperty(
                "org.postgresql.pgpassfile",
                Files.writeString(folder.resolve("pgpass"), "127.0.0.1:*:*:clerk:s3cret\n")
                        .toString());
        try {
            assertThat(Archive.at(url, Map.of()).report(1).format()).isEqualTo("MRC");
        } finally {
            System.clearProperty("org.postgresql.pgpassfile");
        }
    }

    @Test
    void anotherDatabaseOrAMissingFolderIsLeftAlone() throws IOException, SQLException {
        String ledger = Database.SQLITE.fresh(folder);
        try (Connection connection = Database.SQLITE.connect(ledger);
                Statement sql = connection.createStatement()) {
            sql.execute("CREATE TABLE orders (id)");
        }
        assertThatThrownBy(() -> Archive.at(Path.of(ledger)).prepare()).hasMessageContaining("not an archive");
        assertThatThrownBy(() -> Archive.at(folder.resolve("share/archive.db")).prepare())
                .hasMessageContaining("cannot be reached");
        assertThat(folder.resolve("share")).doesNotExist();
    }
}
