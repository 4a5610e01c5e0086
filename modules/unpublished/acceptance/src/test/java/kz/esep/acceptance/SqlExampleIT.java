package kz.esep.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import example.LoadTrades;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import kz.esep.core.InvalidDocumentException;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SqlExampleIT {
    @Test
    void theManualsCodeLoadsExactAmountsOrNothing(@TempDir Path folder) throws IOException, SQLException {
        String manual = Files.readString(Sample.ROOT.resolve("docs/library.md"));
        int start = manual.indexOf("public static void load");
        String code = manual.substring(start, manual.indexOf("```", start));
        assertThat(Path.of("src/test/java/example/LoadTrades.java"))
                .content(UTF_8)
                .containsIgnoringWhitespaces(code);

        try (Connection database = DriverManager.getConnection("jdbc:h2:mem:");
                Statement sql = database.createStatement()) {
            sql.execute(code.substring(code.indexOf("CREATE TABLE"))
                    .lines()
                    .findFirst()
                    .orElseThrow());
            Path broken = Sample.named("cnt.xml").with("47890.15", "much").saveIn(folder);
            assertThatThrownBy(() -> LoadTrades.load(broken, database)).isInstanceOf(InvalidDocumentException.class);

            LoadTrades.load(
                    Sample.named("cnt.xml")
                            .with("47890.15", "123456789012345678.91")
                            .saveIn(folder),
                    database);
            try (ResultSet totals = sql.executeQuery("SELECT COUNT(*), SUM(amount), MAX(trade_no) FROM trades")) {
                totals.next();
                assertThat(List.of(totals.getString(1), totals.getString(2), totals.getString(3)))
                        .containsExactly("4", "123456789012816078.91", "98765432109876543210");
            }
        }
    }
}
