package kz.esep.orders;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kz.esep.core.Finding;
import kz.esep.core.Input;
import kz.esep.core.Result;
import kz.esep.core.model.Language;
import kz.esep.kase.derivatives.KaseDerivatives;
import kz.esep.orders.internal.Approving;
import kz.esep.orders.internal.Issuing;
import kz.esep.orders.internal.Proposal;
import kz.esep.orders.internal.table.TableChoice;
import kz.esep.orders.internal.table.TableReader;
import kz.esep.testkit.Ran;
import kz.esep.testkit.Sample;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Issues orders from other processes, which race and die. */
@Execution(ExecutionMode.CONCURRENT)
@Tag("processes")
class ProcessesTest {
    private static final int KILLED = 137;

    @TempDir
    Path folder;

    /** Takes the desk's folder and ledger, the step at which to die, the first amount, the orders in a batch, and the batches. */
    static final class Clerk {
        private Clerk() {}

        public static void main(String[] arguments) throws IOException {
            Issuing issuing = new Desk(Path.of(arguments[0]), arguments[1]).issuing(dyingAt(arguments[2]));
            int size = Integer.parseInt(arguments[4]);
            for (int batch = 0; batch < Integer.parseInt(arguments[5]); batch++) {
                int first = Integer.parseInt(arguments[3]) + batch * size;
                issuing.run(Desk.request(IntStream.range(first, first + size)))
                        .findings()
                        .forEach(finding -> System.out.println(finding.rule()));
            }
        }
    }

    /** Takes the desk's folder and ledger, and the step at which to die. It approves the first batch. */
    static final class Approver {
        private Approver() {}

        public static void main(String[] arguments) throws IOException {
            Approving approving = new Desk(Path.of(arguments[0]), arguments[1]).approving(dyingAt(arguments[2]));
            approving.approve(approving.review(1)).orElseThrow();
        }
    }

    private static Consumer<Issuing.Step> dyingAt(String fatal) {
        return step -> {
            if (step.name().equals(fatal)) {
                Runtime.getRuntime().halt(KILLED);
            }
        };
    }

    private Ran clerk(int firstAmount, int size, int batches, String fatalStep)
            throws IOException, InterruptedException {
        return inASmallHeap(Clerk.class, folder, new Desk(folder).location(), fatalStep, firstAmount, size, batches);
    }

    @Test
    void eightLoginsRaceForTheSameOrdersAndEachGoesOutOnce()
            throws IOException, InterruptedException, ExecutionException, SQLException {
        Desk desk = Desk.shared(folder, false);
        ExecutorService pool = Executors.newFixedThreadPool(8);
        var said = new StringBuilder();
        for (Future<Ran> ran : pool.invokeAll(IntStream.rangeClosed(1, 8)
                .<Callable<Ran>>mapToObj(i -> () -> inASmallHeap(
                        Clerk.class,
                        Files.createDirectory(folder.resolve("computer" + i)),
                        desk.as("clerk" + i).location(),
                        "none",
                        1,
                        1,
                        20))
                .toList())) {
            said.append(ran.get().expect(0));
        }
        pool.shutdown();
        List<String> numbers =
                IntStream.rangeClosed(1, 20).mapToObj(String::valueOf).toList();
        assertThat(said.toString().lines()).filteredOn("DUPLICATE"::equals).hasSize(7 * 20);
        assertThat(desk.ledger().entries()).extracting(LedgerEntry::number).isEqualTo(numbers);
        assertThat(desk.ledger().entries()).extracting(LedgerEntry::summary).doesNotHaveDuplicates();
        assertThat(IntStream.rangeClosed(1, 8)
                        .boxed()
                        .flatMap(i -> new Desk(folder.resolve("computer" + i)).files().stream()))
                .hasSize(20)
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @EnumSource(Issuing.Step.class)
    void aKilledApproverLeavesTheBatchWaitingOrApprovedAndEachFileIsWrittenOnce(Issuing.Step step)
            throws IOException, InterruptedException, SQLException {
        Desk desk = Desk.shared(folder, true);
        desk.issuer()
                .create(KaseDerivatives.XML24, Desk.transfers(IntStream.of(1, 2, 3)))
                .orElseThrow();
        inASmallHeap(Approver.class, folder, desk.as("approver1").location(), step)
                .expect(KILLED);
        Desk colleague = desk.as("approver2");
        boolean recorded = step.compareTo(Issuing.Step.COMMITTED) >= 0;
        int present = desk.files().size();
        assertThat(colleague.ledger().unfinished()).hasSize(recorded ? 3 : 0);
        assertThat(Desk.said(colleague.approve(1)))
                .filteredOn(said -> said.startsWith("error"))
                .isEqualTo(recorded ? List.of("error NOT-WAITING") : List.of());
        assertThat(colleague
                        .issuer()
                        .recover(new Recovery.Answer(colleague.ledger().unfinished(), null, Recovery.Rest.WRITE))
                        .written())
                .hasSize(recorded ? 3 - present : 0);
        assertThat(desk.ledger().entries())
                .hasSize(3)
                .allMatch(LedgerEntry::written)
                .hasSameSizeAs(desk.files());
    }

    private Ran inASmallHeap(Class<?> main, Object... arguments) throws IOException, InterruptedException {
        return Ran.in(
                folder,
                Ran.java(),
                Ran.SHORT_RUN,
                "-Xmx256m",
                "-Desep.root=" + Sample.ROOT,
                "-Dorg.sqlite.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                main.getName(),
                arguments);
    }

    @Test
    void fourProcessesNeverShareANumber() throws IOException, InterruptedException, ExecutionException {
        ExecutorService pool = Executors.newFixedThreadPool(4);
        var said = new StringBuilder();
        for (Future<Ran> ran : pool.invokeAll(IntStream.rangeClosed(1, 4)
                .<Callable<Ran>>mapToObj(i -> () -> clerk(i * 1000, 3, 15, "none"))
                .toList())) {
            said.append(ran.get().expect(0));
        }
        pool.shutdown();
        var desk = new Desk(folder);
        assertThat(said.toString().lines()).containsExactly("FIRST-NUMBER");
        assertThat(desk.ledger().entries())
                .extracting(LedgerEntry::number)
                .containsExactlyElementsOf(
                        IntStream.rangeClosed(1, 180).mapToObj(String::valueOf).toList());
        assertThat(desk.files()).hasSize(180);
    }

    @ParameterizedTest
    @CsvSource({
        "PLANNED, 0, 0, false",
        "FILE_STAGED, 0, 0, false",
        "INSERTED, 0, 0, false",
        "COMMITTED, 3, 0, false",
        "FILE_PUBLISHED, 3, 1, false",
        "MARKED, 3, 3, false",
        "PLANNED, 0, 0, true",
        "FILE_STAGED, 0, 0, true",
        "INSERTED, 0, 0, true",
        "COMMITTED, 3, 0, true",
        "FILE_PUBLISHED, 3, 1, true",
        "MARKED, 3, 3, true"
    })
    void aKilledProcessLeavesOnlyWholeRecordedOrdersAndTheNextRunSaysWhatIsMissing(
            Issuing.Step step, int recorded, int present, boolean shared)
            throws IOException, InterruptedException, SQLException {
        Desk desk = shared ? Desk.shared(folder, false) : new Desk(folder);
        inASmallHeap(Clerk.class, folder, desk.location(), step, 1, 3, 1).expect(KILLED);
        List<LedgerEntry> entries = desk.ledger().entries();
        assertThat(entries).hasSize(recorded);
        assertThat(desk.files()).hasSize(present);
        for (LedgerEntry entry : entries.subList(0, present)) {
            assertThat(entry.file()).hasBinaryContent(desk.ledger().content(entry));
        }

        List<LedgerEntry> missing = entries.subList(present, recorded);
        Result<Batch> next = desk.issuer().create(KaseDerivatives.XML24, Desk.table("100,,100"));
        assertThat(next.findings())
                .zipSatisfy(
                        missing,
                        (finding, entry) -> assertThat(finding.message())
                                .contains(entry.fileName(), "ledger export --id " + entry.id()));
        assertThat(desk.files()).hasSize(present + 1);
        assertThat(folder.toFile().list()).noneMatch(name -> name.startsWith(".esep"));

        for (LedgerEntry entry : missing) {
            desk.ledger().export(entry, desk.outbox());
        }
        assertThat(desk.ledger().entries()).allMatch(LedgerEntry::written).hasSameSizeAs(desk.files());
    }

    /** The large batch outgrows SQLite's cache, so the migration can reach the file before the process dies. */
    @ParameterizedTest
    @CsvSource({"PLANNED, 3", "INSERTED, 4000"})
    void aKillDuringTheMigrationLosesNothing(Issuing.Step step, int size)
            throws IOException, InterruptedException, SQLException {
        var desk = new Desk(folder);
        desk.restore(1);
        List<LedgerEntry> before = desk.ledger().entries();
        clerk(1, size, 1, step.name()).expect(KILLED);

        assertThat(desk.ledger().entries()).hasSize(1).isEqualTo(before);
        assertThat(Desk.said(desk.issuer().create(KaseDerivatives.XML24, Desk.MONEY.input())))
                .contains("error DUPLICATE");
        assertThat(desk.ledger().export(before.get(0), desk.outbox()))
                .hasSameBinaryContentAs(Sample.path("XML24ALTYN36.xml"));
    }

    /** Copying the backup over the file would have SQLite roll this journal into it. */
    @Test
    void aBackupIsRestoredOverTheJournalOfAKilledProcess() throws IOException, InterruptedException, SQLException {
        var desk = new Desk(folder);
        desk.issuer().create(KaseDerivatives.XML24, Desk.table(",,9001")).orElseThrow();
        Path backup = folder.resolve("backup.db");
        desk.ledger().backUpTo(backup);
        desk.issuer()
                .create(KaseDerivatives.XML24, Desk.transfers(IntStream.range(9002, 9100)))
                .orElseThrow();
        clerk(1, 4000, 1, "INSERTED").expect(KILLED);
        Path journal = folder.resolve("ledger.db-journal");
        assertThat(journal).isNotEmptyFile();
        var ledgerDeleted = new Desk(Files.createDirectory(folder.resolve("deleted")));
        Files.copy(journal, ledgerDeleted.folder().resolve(journal.getFileName()));

        assertThat(ledgerDeleted.ledger().restoreFrom(backup)).isEmpty();
        assertThat(Ledger.at(desk.ledger().restoreFrom(backup).orElseThrow()).entries())
                .hasSize(99);
        for (Desk restored : List.of(desk, ledgerDeleted)) {
            assertThat(restored.ledger().entries())
                    .hasSize(1)
                    .isEqualTo(Ledger.at(backup).entries());
            restored.execute("VACUUM");
        }
    }

    /** Takes the desk's folder, a table to issue, and tables to read only. Prints what comes of each. */
    static final class Creator {
        private Creator() {}

        public static void main(String[] arguments) throws IOException {
            for (String table : List.of(arguments).subList(2, arguments.length)) {
                List<Finding> findings = new ArrayList<>();
                int rows = read(Input.of(Path.of(table)), findings).size();
                System.out.println(
                        rows + " " + findings.stream().map(Finding::rule).toList());
            }
            System.out.println(Desk.said(
                    new Desk(Path.of(arguments[0])).issuer().create(KaseDerivatives.XML24, Path.of(arguments[1]))));
        }
    }

    private static List<Proposal> read(Input table, List<Finding> findings) throws IOException {
        return TableReader.read(
                table,
                TableChoice.WHOLE,
                KaseDerivatives.XML24.descriptor(),
                Language.EN,
                LocalDate.now(Sample.CLOCK),
                findings);
    }

    /** Once they are read, the rows of any kind of table take the same way, so only one kind is issued. */
    @Test
    void aTableAtTheLimitFitsInTheHeap() throws IOException, InterruptedException {
        Path csv = folder.resolve("orders.csv");
        Files.copy(Desk.transfers(IntStream.rangeClosed(1, 20_000)).open(), csv);
        assertThat(inASmallHeap(Creator.class, folder, workbook(false, 20_000), workbook(true, 20_000), csv)
                        .expect(0)
                        .lines())
                .containsExactly("20000 []", "20000 []", "[warning FIRST-NUMBER]");
        assertThat(new Desk(folder).files()).hasSize(20_000);
    }

    @Test
    void aWorkbookFarPastTheLimitIsRefusedInTheSameHeap() throws IOException, InterruptedException {
        assertThat(inASmallHeap(Creator.class, folder, workbook(false, 65_000), workbook(true, 65_000))
                        .expect(0)
                        .lines())
                .containsExactly("0 [LIMIT]", "[error LIMIT]");
        assertThat(new Desk(folder).files()).isEmpty();
    }

    private Path workbook(boolean old, int rows) throws IOException {
        Path table = folder.resolve(old ? "orders.xls" : "orders.xlsx");
        try (Workbook workbook = old ? new HSSFWorkbook() : new SXSSFWorkbook();
                OutputStream out = Files.newOutputStream(table)) {
            Sheet sheet = workbook.createSheet();
            for (int i = 0; i <= rows; i++) {
                Row row = sheet.createRow(i);
                (i == 0
                                ? Stream.of("FIRMCODE", "CURRENCY", "AMOUNT", "ACCOUNTTYPE", "TRADER")
                                : Stream.of("ALTYN", "KZT", String.valueOf(i), "DVOWN", "Ли Ян"))
                        .forEach(text ->
                                row.createCell(row.getPhysicalNumberOfCells()).setCellValue(text));
            }
            workbook.write(out);
        }
        return table;
    }
}
