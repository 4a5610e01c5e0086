package kz.esep.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Every version of the archive's format opens whole. A dump is never edited: each version adds its own. */
class DumpTest extends OnBothDatabases {
    @Test
    void versionOneOpensWholeAndTakesMore() throws IOException, SQLException {
        use(database.fresh(folder));
        try (Connection connection = database.connect(location);
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(Files.readString(
                    Path.of("src/test/resources/archive-v1-" + database.name().toLowerCase(Locale.ROOT) + ".sql")));
        }

        Day day = archive.day(DAY);
        assertThat(cash(day)).containsExactly("PAY 25000000.00", "PAY 688490.15 KZT corrected");
        assertThat(kinds(day.attention())).containsExactly(Remark.Kind.CORRECTION, Remark.Kind.REFUSED);
        assertThat(exported(3))
                .isEqualTo(Files.readAllBytes(Path.of("src/test/resources/day-cases/corrected/second.xml")));

        assertThat(load(CNT).report().id()).isEqualTo(6);
        assertThat(archive.load(List.of(Path.of("src/test/resources/day-cases/one-account-final/fin-own.xml")), null))
                .extracting(Loaded::outcome)
                .containsExactly(Loaded.Outcome.COPY);
        assertThat(sql("SELECT margincall, report_id FROM mrc")).containsExactly("25000000.00|1");
        assertThat(sql("SELECT DISTINCT report_id FROM tnt_ses1_fin")).containsExactly("3");
    }
}
