package kz.esep.constructs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import kz.esep.core.Finding;
import kz.esep.core.Formats;
import kz.esep.generator.schema.SchemaModule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ClassesTest {
    @ParameterizedTest
    @MethodSource("kz.esep.constructs.Fixture#all")
    void objectsSurviveCopyingAndAJsonMapper(Fixture fixture) throws IOException, ReflectiveOperationException {
        kz.esep.testkit.Values.check(fixture.format(), fixture.example().bytes());
    }

    @Test
    void codesWhoseNamesClashRenameNoOther() {
        assertThat(Stream.of(DatedMark.values()).map(code -> code + "=" + code.value()))
                .containsExactly("VALUE_0=0", "VALUE_1=1", "VALUE_1_X2D31=-1", "A=A", "A_X61=a");
    }
    /** Own and Other differ only in their last field, so the constants that they share must not make them one. */
    @Test
    void theGeneratedDescriptorsAreTheModelThatWasRead() throws IOException {
        assertThat(SchemaModule.read(Path.of("src/test/schemas"), "constructs").documents())
                .hasSize(8)
                .allSatisfy(read -> assertThat(Formats.installed()
                                .find(read.id())
                                .orElseThrow()
                                .descriptor())
                        .isEqualTo(read.descriptor()));
    }

    @Test
    void valuesHaveTheirTypesAndLoseNothing() throws IOException {
        Report report = Constructs.BANK_STMT_01
                .read(Fixture.STATEMENT.example().input())
                .orElseThrow();
        Entry entry = report.getPage().get(0).getEntry().get(0);

        assertThat(report.getHead().getMade()).isEqualTo("2024-06-14T18:05:09.120");
        assertThat(report.getHead().getMadeOffset()).isEqualTo(ZoneOffset.ofHours(5));
        assertThat(entry.getAmt().getValue()).isEqualTo(new BigDecimal("300.100"));
        assertThat(entry.getAmt().getCcy()).isEqualTo("KZT");
        assertThat(entry.getSide()).isEqualTo(Side.IN);
        assertThat(entry.getReversal()).isFalse();
        assertThat(entry.getPart().get(0).getText()).containsExactly(" first line ", "Что?");
        assertThat(entry.getPart().get(0).getDue()).containsExactly(LocalDate.of(2024, 7, 1));
        assertThat(entry.getPart().get(0).getRate()).isEqualByComparingTo("0.0015");
        assertThat(report.getExtra().get(0).getAny())
                .startsWith("<s:Seal xmlns:s=\"urn:example:seal\"")
                .endsWith("<plain xmlns=\"\"/></s:Seal>");
    }

    @Test
    void theBodyHoldsItsHeaderAndDefaults() throws IOException {
        Trades trades = Constructs.TRADES.read(Fixture.TRADES.example().input()).orElseThrow();

        assertThat(trades.getRequisites().getDocNo()).isEqualTo("D-5");
        assertThat(trades.getSigner()).isEqualTo("Clearing house");
        assertThat(trades.getRecords())
                .extracting(Records::getLots, Records::getSide)
                .containsExactly(tuple(1, RecordsSide.VALUE_1), tuple(4, RecordsSide.VALUE_2));
    }

    @Test
    void elementsThatAlternateKeepTheirOrder() throws IOException {
        Journal journal =
                Constructs.JOURNAL.read(Fixture.JOURNAL.example().input()).orElseThrow();

        assertThat(journal.getDebitOrCredit())
                .hasExactlyElementsOfTypes(Credit.class, Break.class, Debit.class, Credit.class);
        assertThat(journal.getOptions().getClazz()).isEqualTo("plain");
        assertThat(journal.getClosed().getNil()).isTrue();
    }

    @Test
    void aDocumentBuiltInCodeIsWrittenOrRefused() {
        var head = new Head().withRef("R").withMade(LocalDateTime.of(2024, 6, 14, 9, 0), ZoneOffset.UTC);
        var entry = new Entry()
                .withAmt(new Amount().withValue(new BigDecimal("1.5")).withCcy("USD"))
                .withSide(Side.OUT);
        var report = new Report()
                .withHead(head)
                .withPage(new Page().withAcct(new Account().withIban("X")).withEntry(entry));

        assertThat(new String(
                        Constructs.BANK_STMT_01.render(report).orElseThrow().bytes(), UTF_8))
                .contains("<Made>2024-06-14T09:00:00Z</Made>", "<Amt Ccy=\"USD\">1.5</Amt>");
        entry.setAmt(new Amount().withCcy("USD"));
        assertThat(Constructs.BANK_STMT_01.render(report).findings())
                .extracting(Finding::rule)
                .containsExactly("MISSING-VALUE");
        report.withExtra(new Extra().withAny("<unclosed>"));
        assertThat(Constructs.BANK_STMT_01.render(report).findings())
                .extracting(Finding::rule)
                .contains("CUT-SHORT");
    }

    @Test
    void rowsWaitForTheValuesThatFollowThem() throws IOException {
        List<String> rows = new ArrayList<>();
        Constructs.BANK_STMT_01
                .rows(
                        Fixture.STATEMENT.example().input(),
                        Set.of(Entry.class),
                        row -> rows.add(String.join(
                                " ",
                                row.get(Head.class).getRef(),
                                row.get(Entry.class).getAmt().getValue().toString(),
                                row.get(Page.class).getRemark(),
                                row.text("Acct/IBAN").orElseThrow())))
                .orElseThrow();
        assertThat(rows)
                .containsExactly(
                        "R-17 300.100 Last page KZ48722S000000010424", "R-17 7 Last page KZ48722S000000010424");
    }

    @Test
    void plainRowsAreThoseOfTheMainTable() throws IOException {
        List<String> rows = new ArrayList<>();
        Constructs.TRADES
                .rows(
                        Fixture.TRADES.example().input(),
                        row -> rows.add(row.get(Trades.class).getSigner() + " "
                                + row.get(Board.class).getId()))
                .orElseThrow();
        assertThat(rows).containsExactly("Clearing house MAIN");
    }
}
