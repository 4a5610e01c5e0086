package kz.esep.orders;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import kz.esep.core.Finding;
import kz.esep.core.Input;
import kz.esep.its.csd.ItsCsd;
import kz.esep.kase.derivatives.KaseDerivatives;
import kz.esep.orders.internal.DataFolder;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LedgerTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void opensEveryVersionWhole(int version) throws IOException, SQLException {
        var desk = new Desk(folder);
        desk.restore(version);
        byte[] before = Files.readAllBytes(desk.ledger().file());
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
        assertThat(desk.ledger().find(null, null, null))
                .extracting(LedgerDetail::entry)
                .containsExactly(entry);
        assertThat(new String(desk.ledger().content(entry), UTF_8))
                .contains("<TRADER>Әбенов Қайрат Нұрланұлы</TRADER>");
        assertThat(desk.issuer()
                        .create(KaseDerivatives.XML24, Desk.MONEY.input())
                        .findings())
                .extracting(Finding::rule)
                .containsExactly("DUPLICATE", "NUMBER-USED");
        assertThat(desk.ledger().file())
                .as("neither reading nor a refusal migrates")
                .hasBinaryContent(before);

        assertThat(desk.issuer()
                        .create(KaseDerivatives.XML24, Desk.table(",,1"))
                        .orElseThrow()
                        .orders()
                        .get(0)
                        .number())
                .isEqualTo("37");
        assertThat(desk.ledger().entries()).startsWith(entry).hasSize(2);
        assertThat(desk.ledger().export(entry, folder.resolve("again")))
                .hasSameBinaryContentAs(Sample.path("XML24ALTYN36.xml"));
        assertThat(Desk.said(desk.after(30)
                        .create(
                                KaseDerivatives.XML24,
                                Desk.MONEY.with("36,", ",").input())))
                .contains("error DUPLICATE");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "PRAGMA application_id = 1165190512; PRAGMA user_version = 4|newer",
                "CREATE TABLE other (a)|not an Esep ledger"
            })
    void refusesANewerOrForeignDatabaseAndLeavesItAlone(String script, String reason) throws IOException, SQLException {
        var desk = new Desk(folder);
        desk.execute(script);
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
    void aFileThatIsNoDatabaseOrAFolderIsNamedAsSuch() throws IOException {
        Path text = Files.writeString(folder.resolve("notes.db"), "no database at all");
        assertThatThrownBy(Ledger.at(text)::entries).hasMessageContaining("not an Esep ledger");
        assertThatThrownBy(Ledger.at(folder)::entries).hasMessageContaining("cannot be used");
    }

    @Test
    void aMissingLedgerIsEmptyHasNoBackupAndCanBeRestored() throws IOException, SQLException {
        var desk = new Desk(folder);
        Ledger missing = Ledger.at(folder.resolve("new/ledger.db"));
        assertThat(missing.entries()).isEmpty();
        assertThatThrownBy(() -> missing.backUpTo(folder.resolve("backup.db"))).isInstanceOf(NoSuchFileException.class);
        assertThatThrownBy(() -> desk.ledger().restoreFrom(missing.file())).isInstanceOf(NoSuchFileException.class);

        desk.restore(1);
        assertThat(missing.restoreFrom(desk.ledger().file())).isEmpty();
        assertThat(missing.isNew()).isFalse();
        assertThat(missing.entries()).isEqualTo(desk.ledger().entries());
        assertThat(missing.missingFrom(desk.ledger())).isEmpty();
    }

    @Test
    void eachRestoreKeepsWhatItReplacedUnderItsOwnName() throws IOException, SQLException {
        var desk = new Desk(folder);
        desk.restore(1);
        Path backup = folder.resolve("backup.db");
        desk.ledger().backUpTo(backup);
        Path first = desk.ledger().restoreFrom(backup).orElseThrow();
        Path second = desk.ledger().restoreFrom(backup).orElseThrow();
        assertThat(List.of(first, second)).doesNotHaveDuplicates().allMatch(Files::isRegularFile);
        assertThat(first.getFileName().toString()).matches("ledger.db.replaced-\\d{8}T\\d{6}Z");
    }

    /** The edits stand for files that an earlier schema wrote. */
    @ParameterizedTest
    @CsvSource({
        "AMOUNT>, SUM>, 777, true",
        "TTYPE>, X>, 1, true",
        "TTYPE>, X>, 777, false",
        "DVOWN, DVOWN, 777, false",
        "DVOWN, DVOWN, 1, true"
    })
    void whatAStoredOrderSaysInWordsOfAnOldSchemaIsTakenToAgree(String now, String then, int amount, boolean refused)
            throws IOException, SQLException {
        var desk = new Desk(folder);
        desk.issuer()
                .create(KaseDerivatives.XML24, Desk.table("1,14.06.2024 08:00,1"))
                .orElseThrow();
        Files.delete(desk.ledger().entries().get(0).file());
        desk.execute("UPDATE orders SET content = CAST(replace(CAST(content AS TEXT), '" + now + "', '" + then
                + "') AS BLOB); UPDATE marks SET under = under || 'old'");
        assertThat(Desk.said(desk.issuer().dryRun().create(KaseDerivatives.XML24, Desk.table(",," + amount))))
                .isEqualTo(refused ? List.of("error DUPLICATE") : List.of());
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

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void findsOrdersByDayFormatAndTextAndKnowsWhatWasCancelled(boolean shared) throws IOException, SQLException {
        Desk desk = shared ? Desk.shared(folder, false) : new Desk(folder);
        desk.issuer().create(KaseDerivatives.XML24, Desk.MONEY.input()).orElseThrow();
        Path order = desk.issuer()
                .create(ItsCsd.PP61B, Desk.SECURITIES.input())
                .orElseThrow()
                .orders()
                .get(0)
                .file();
        desk.issuer()
                .actingOn(LocalDate.of(2024, 6, 17))
                .cancel(Input.of(order))
                .orElseThrow();

        assertThat(desk.ledger().find(null, "pp61b", null))
                .extracting(LedgerDetail::cancelledBy, LedgerDetail::cancels, LedgerDetail::issuedAt)
                .containsExactly(
                        tuple("A2024000018", null, Sample.CLOCK.instant()),
                        tuple(null, "A2024000017", Sample.CLOCK.instant()));
        assertThat(desk.ledger().find(LocalDate.of(2024, 6, 17), null, null))
                .extracting(found -> found.entry().number())
                .containsExactly("A2024000018");
        assertThat(desk.ledger().find(null, null, "әбенов"))
                .extracting(found -> found.entry().number())
                .containsExactly("36");
        assertThat(desk.ledger().find(null, null, "ДОГОВОРУ")).hasSize(2);
        assertThat(desk.ledger().find(null, null, "kz48 722S 0000\u00A00001 0424"))
                .hasSize(1);
        assertThat(desk.ledger().find(null, null, "TRADER")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBackupHoldsWholeRunsWhileOthersIssue(boolean shared)
            throws IOException, InterruptedException, ExecutionException, SQLException {
        Desk desk = shared ? Desk.shared(folder, false) : new Desk(folder);
        desk.issuer()
                .create(KaseDerivatives.XML24, Desk.transfers(IntStream.range(1, 6)))
                .orElseThrow();
        var clerk = new FutureTask<Void>(() -> {
            for (int first = 10; first < 100; first += 5) {
                desk.issuer()
                        .create(KaseDerivatives.XML24, Desk.transfers(IntStream.range(first, first + 5)))
                        .orElseThrow();
            }
            return null;
        });
        new Thread(clerk).start();
        for (int i = 0; i < 10; i++) {
            Path backup = folder.resolve(i + ".db");
            desk.ledger().backUpTo(backup);
            assertThat(Ledger.at(backup).entries())
                    .isNotEmpty()
                    .allMatch(LedgerEntry::written)
                    .matches(orders -> orders.size() % 5 == 0);
        }
        clerk.get();
        assertThatThrownBy(() -> desk.ledger().backUpTo(folder.resolve("0.db")))
                .isInstanceOf(FileAlreadyExistsException.class);
    }

    @Test
    void livesInTheDataFolderOfTheSystem() {
        assertThat(DataFolder.of(Map.of("XDG_DATA_HOME", "/data"), "Linux", "/u"))
                .isEqualTo(Path.of("/data"));
        assertThat(DataFolder.of(Map.of("HOME", "/h"), "Linux", "/u")).isEqualTo(Path.of("/h/.local/share"));
        assertThat(DataFolder.of(Map.of("XDG_DATA_HOME", "relative", "LOCALAPPDATA", "/l"), "Windows 11", "/u"))
                .isEqualTo(Path.of("/l"));
        assertThat(Ledger.ofUser().file()).endsWithRaw(Path.of("esep/ledger.db"));
        assertThat(DataFolder.of(Map.of(), "Mac OS X", "/u")).isEqualTo(Path.of("/u/Library/Application Support"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aBackupOfAnyVersionReplacesTheLedgerWhichIsKept(int version) throws IOException, SQLException {
        var desk = new Desk(folder);
        var old = new Desk(Files.createDirectory(desk.folder().resolve("old")));
        old.restore(version);
        byte[] backup = Files.readAllBytes(old.ledger().file());
        desk.issuer().create(KaseDerivatives.XML24, Desk.table(",,1", ",,2")).orElseThrow();
        List<LedgerEntry> replaced = desk.ledger().entries();

        Ledger kept = Ledger.at(desk.ledger().restoreFrom(old.ledger().file()).orElseThrow());
        assertThat(kept.missingFrom(desk.ledger())).isEqualTo(replaced);
        assertThat(desk.ledger().entries()).isEqualTo(old.ledger().entries());
        assertThat(old.ledger().file()).hasBinaryContent(backup);
        assertThat(Desk.said(desk.issuer().create(KaseDerivatives.XML24, Desk.MONEY.input())))
                .contains("error DUPLICATE");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5000})
    void aDamagedLedgerIsReplacedAndADamagedBackupIsRefused(int soundBytes) throws IOException {
        var desk = new Desk(folder);
        desk.issuer().create(KaseDerivatives.XML24, Desk.table(",,1")).orElseThrow();
        Path backup = desk.folder().resolve("backup.db");
        desk.ledger().backUpTo(backup);
        byte[] damaged = Files.readAllBytes(backup);
        Arrays.fill(damaged, soundBytes, damaged.length, (byte) 7);
        for (Path wrong : List.of(
                Files.write(desk.folder().resolve("bad.db"), damaged),
                Files.createFile(desk.folder().resolve("empty.db")),
                desk.ledger().file())) {
            assertThatThrownBy(() -> desk.ledger().restoreFrom(wrong)).isInstanceOf(LedgerException.class);
            assertThat(desk.ledger().entries()).hasSize(1);
        }

        Files.write(desk.ledger().file(), damaged);
        var shared = PosixFilePermissions.fromString("rw-rw----");
        Files.setPosixFilePermissions(desk.ledger().file(), shared);
        Ledger linked = Ledger.at(Files.createSymbolicLink(
                desk.folder().resolve("link.db"), desk.ledger().file()));
        assertThat(linked.restoreFrom(backup).orElseThrow()).hasBinaryContent(damaged);
        assertThat(Files.getPosixFilePermissions(desk.ledger().file())).isEqualTo(shared);
        assertThat(desk.ledger().entries()).hasSize(1);
    }
}
