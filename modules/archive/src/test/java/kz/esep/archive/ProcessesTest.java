package kz.esep.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kz.esep.testkit.Ran;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Loaders in processes of their own, which race and are killed. */
@Tag("processes")
class ProcessesTest extends OnBothDatabases {
    private static final int TRADES = 20_000;

    /** Loads the files that it is given. */
    public static final class Load {
        private Load() {}

        public static void main(String[] arguments) throws IOException {
            Archive.at(arguments[0], Map.of())
                    .load(
                            Stream.of(arguments).skip(1).map(Path::of).toList(),
                            null,
                            loaded -> System.out.println(loaded.outcome()));
        }
    }

    private Process start(List<Path> files) throws IOException {
        List<String> command = Ran.words(
                Ran.java(),
                Ran.SHORT_RUN,
                "-Xmx64m",
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                Load.class.getName(),
                location,
                files);
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    private Path large() throws IOException {
        String trade = CNT.text().replaceFirst("(?s).*?(<RECORDS .*?</RECORDS>).*", "$1");
        return save(CNT.with(
                trade,
                IntStream.range(3, TRADES)
                        .mapToObj(i -> trade.replace("4100000001", "" + i))
                        .collect(joining())));
    }

    /** Tells whether a loader has written rows that it has not committed. */
    private boolean isWriting(int stage) throws IOException, SQLException {
        if (database == Database.SQLITE) {
            return Files.exists(Path.of(location + "-journal"))
                    && Files.size(Path.of(location)) > (1_000_000L << stage);
        }
        return !sql("SELECT 1 FROM pg_locks WHERE mode = 'RowExclusiveLock' AND relation = to_regclass('"
                        + List.of("cnt_records", "cnt_settle").get(stage)
                        + "') AND database = (SELECT oid FROM pg_database WHERE datname = current_database())")
                .isEmpty();
    }

    @Test
    void aKilledLoadLeavesNothingAndTheNextLoadsAll() throws IOException, SQLException, InterruptedException {
        Path file = large();
        load(CNT);
        int killed = 0;
        for (int stage = 0; stage < 2; stage++) {
            Process loader = start(List.of(file));
            while (loader.isAlive() && !isWriting(stage)) {
                Thread.sleep(2);
            }
            loader.destroyForcibly().waitFor();

            if (archive.day(DAY).reports().size() == 1) {
                killed++;
                assertThat(sql("SELECT count(*) FROM cnt_records UNION ALL SELECT count(*) FROM cnt"))
                        .containsExactly("4", "4");
            }
        }
        assertThat(killed).isPositive();

        archive.load(List.of(file), null);
        assertThat(sql("SELECT count(*) FROM cnt")).containsExactly("" + TRADES);
        assertThat(exported(2)).isEqualTo(Files.readAllBytes(file));
    }

    @Test
    void twoLoadersMakeOneArchiveAndStoreEachFileOnce() throws IOException, SQLException, InterruptedException {
        use(database.fresh(folder));
        List<Path> files = new ArrayList<>(List.of(large()));
        for (int day = 1; day <= 9; day++) {
            files.add(save(FIN.set("TRADEDATE", "2024-06-0" + day)));
        }
        List<String> outcomes = new ArrayList<>();
        for (Process loader : List.of(start(files), start(files))) {
            outcomes.addAll(loader.inputReader(UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("SLF4J"))
                    .toList());
            assertThat(loader.waitFor()).as("%s", outcomes).isZero();
        }

        assertThat(outcomes.stream().collect(groupingBy(outcome -> outcome, Collectors.counting())))
                .isEqualTo(Map.of("NEW", 10L, "COPY", 10L));
        assertThat(sql("SELECT count(*) FROM cnt")).containsExactly("" + TRADES);
    }
}
