package kz.esep.archive;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kz.esep.reconcile.Due;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Gives each test an empty archive, once in each database. */
@ParameterizedClass
@EnumSource(Database.class)
abstract class OnBothDatabases {
    static final LocalDate DAY = LocalDate.of(2024, 6, 14);
    static final Sample FIN = Sample.named("tnt-ses1-fin.xml");
    static final Sample CNT = Sample.named("cnt.xml");

    @Parameter
    Database database;

    @TempDir
    Path folder;

    String location;
    Archive archive;
    private int files;

    @BeforeEach
    void makeAnArchive() throws IOException, SQLException {
        use(database.prepared(folder));
    }

    void use(String other) throws IOException {
        location = other;
        archive = Archive.at(location, Map.of()).withClock(Sample.CLOCK);
    }

    Path save(Sample sample) throws IOException {
        return sample.saveIn(Files.createDirectories(folder.resolve("file" + files++)));
    }

    /** Loads each in a call of its own, and returns what became of the last. */
    Loaded load(Sample... samples) throws IOException {
        Loaded last = null;
        for (Sample sample : samples) {
            List<Loaded> loaded = archive.load(List.of(save(sample)), null);
            last = loaded.get(loaded.size() - 1);
        }
        return last;
    }

    /** Returns the rows of a statement, each with bars between its values. */
    List<String> sql(String statement) throws SQLException {
        return table(statement).stream()
                .skip(1)
                .map(row -> String.join("|", row))
                .toList();
    }

    /** Returns the names of the columns, and then the rows, in which null is empty. */
    List<List<String>> table(String statement) throws SQLException {
        List<List<String>> table = new ArrayList<>();
        try (Connection connection = database.connect(location);
                Statement query = connection.createStatement()) {
            if (query.execute(statement)) {
                ResultSet rows = query.getResultSet();
                int columns = rows.getMetaData().getColumnCount();
                for (boolean heading = true; heading || rows.next(); heading = false) {
                    List<String> row = new ArrayList<>();
                    for (int i = 1; i <= columns; i++) {
                        row.add(
                                heading
                                        ? rows.getMetaData().getColumnName(i)
                                        : requireNonNullElse(rows.getString(i), ""));
                    }
                    table.add(row);
                }
            }
        }
        return table;
    }

    byte[] exported(long id) throws IOException {
        var bytes = new ByteArrayOutputStream();
        archive.export(id, bytes);
        return bytes.toByteArray();
    }

    static List<Remark.Kind> kinds(List<Remark> remarks) {
        return remarks.stream().map(Remark::kind).toList();
    }

    static String spell(Due due) {
        return due == null
                ? "nothing"
                : due.action() + " " + due.amount() + " " + due.unit().split(" ", 2)[0];
    }

    static List<String> cash(Day day) {
        return day.dues().stream()
                .filter(entry -> entry.due().cash())
                .map(entry -> spell(entry.due()).strip()
                        + (entry.preliminary() ? " preliminary" : "")
                        + (entry.corrected() ? " corrected" : ""))
                .toList();
    }

    static List<String> changes(Remark remark) {
        return remark.changes().stream()
                .map(change -> spell(change.before()) + " > " + spell(change.after()))
                .toList();
    }
}
