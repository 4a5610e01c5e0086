package kz.esep.benchmarks;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import kz.esep.archive.Archive;
import kz.esep.testkit.PostgresServer;

/** Archives to measure with, and a PostgreSQL server that writes durably, as a firm's does. */
final class Archives implements Closeable {
    private static final LocalDate LAST_DAY = LocalDate.of(2024, 6, 14);
    private static final Path EXAMPLES = Inputs.CNT_XSD.resolveSibling("examples");

    private final Path work;
    private final PostgresServer server = new PostgresServer(true);
    private final String url;

    Archives(Path work) throws IOException, SQLException {
        this.work = work;
        this.url = server.newDatabase();
    }

    /** Returns a load into an archive that has only its empty tables. */
    Run loading(Path report) {
        return Run.esep("96m", "load", report, "--archive", url).after(this::empty);
    }

    /** Returns the quickest way without the archive: our CSV, copied into one table with the view's types and no index. */
    Run copying(Path report) {
        Path csv = work.resolve("out");
        return Run.shell(
                        "96m",
                        "'" + Inputs.ROOT.resolve("esep") + "' convert '" + report + "' --to csv -o '" + csv + "' && "
                                + psql("\\copy esep.plain FROM '" + csv + "' CSV HEADER"))
                .after(this::empty);
    }

    /** Returns a run that shows the last day of an SQLite archive of so many. */
    Run lastOf(int days) throws IOException {
        Path file = work.resolve("archive-" + days + ".db");
        Files.deleteIfExists(file);
        return Run.esep("", "day", LAST_DAY, "--archive", file).after(() -> fillIfNew(file, days));
    }

    /** Returns the administrator's URL of a new database on the same server. */
    String newDatabase() throws SQLException {
        return server.newDatabase();
    }

    @Override
    public void close() {
        server.close();
    }

    private void fillIfNew(Path file, int days) throws IOException {
        if (Files.exists(file)) {
            return;
        }
        Path folder = Files.createDirectories(work.resolve("days-" + days));
        for (int back = 0; back < days; back++) {
            LocalDate day = LAST_DAY.minusDays(back);
            for (String name : List.of("mrc.xml", "cnt.xml", "tnt-ses1-pre.xml", "tnt-ses1-fin.xml")) {
                Files.writeString(
                        folder.resolve(day + "-" + name),
                        Files.readString(EXAMPLES.resolve(name)).replace(LAST_DAY.toString(), day.toString()));
            }
        }
        Archive.at(file).load(List.of(folder), null);
    }

    private void empty() throws IOException, InterruptedException {
        Run.shell("", psql("DROP SCHEMA IF EXISTS esep CASCADE")).time();
        Archive.at(url, Map.of()).prepare();
        Run.shell(
                        "",
                        psql(
                                "CREATE TABLE esep.plain (LIKE esep.cnt); ALTER TABLE esep.plain DROP day, DROP report_id; CHECKPOINT"))
                .time();
    }

    private String psql(String command) {
        return "psql " + url + " -c \"" + command + "\"";
    }
}
