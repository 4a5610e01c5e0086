package kz.esep.constructs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import kz.esep.export.Export;
import kz.esep.export.Target;
import kz.esep.testkit.Sample;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TablesTest {
    private static final Export CSV = Export.to(Target.CSV);

    private static List<String> lines(Export export, Fixture fixture) throws IOException {
        return Fixture.text(export, fixture.example()).lines().toList();
    }

    @Test
    void singleBlocksAndLaterValuesGiveColumnsToEachRow() throws IOException {
        assertThat(lines(CSV.withTable("RECORDS"), Fixture.TRADES))
                .containsExactly(
                        "REPORT,DOC_NO,DOC_TIME,Day,SIGNER,No,Side,Board,Lots,Amount,RECORDS#",
                        "trades,D-5,19:00:00.5,2024-06-14,Clearing house,11,1,MAIN,1,100.5,1",
                        "trades,D-5,19:00:00.5,2024-06-14,Clearing house,11,2,,4,20,2");
    }

    @Test
    void aSiblingsTableIsLinkedAndRepeatsNoAmount() throws IOException {
        assertThat(lines(CSV.withTable("fee"), Fixture.TRADES))
                .containsExactly(
                        "REPORT,DOC_NO,DOC_TIME,Day,SIGNER,No,Side,Board,Lots,FEE.Amount,RECORDS#",
                        "trades,D-5,19:00:00.5,2024-06-14,Clearing house,11,1,MAIN,1,0.10,1",
                        "trades,D-5,19:00:00.5,2024-06-14,Clearing house,11,1,MAIN,1,0.25,1");
    }

    @Test
    void theMarkedTableIsTheMainOneAndTheOthersAreNamed() throws IOException {
        assertThat(lines(CSV, Fixture.FEES))
                .containsExactly("REPORT,DOC_NO,SENDER,Currency,Amount", "fees,6,EXCH,KZT,1.5", "fees,6,EXCH,KZT,2.25");
        assertThat(CSV.convert(Fixture.FEES.example().input(), OutputStream.nullOutputStream())
                        .findings())
                .singleElement()
                .asString()
                .contains("warning OTHER-TABLES: This is the table RECORDS", "NOTICE (1)");
    }

    @Test
    void aWideSchemaGivesTheColumnsThatTheFileUses() throws IOException {
        String context =
                "bank.stmt.01,R-17,2024-06-14T18:05:09.120+05:00,Altyn Oris,2024-06,KZ48722S000000010424,Last page,";
        assertThat(lines(CSV.withTable("Entry"), Fixture.STATEMENT))
                .containsExactly(
                        "REPORT,Head/Ref,Head/Made,Head/To/Name,Head/Period,Page/Acct/IBAN,Page/Remark,Entry/Amt,Entry/Amt/Ccy,Entry/Side,Entry/Reversal,"
                                + "Entry/Parties/Payer/Name,Entry/Parties/Payee/Name,Entry/Parties/Payee/Acct/Own/Id,Entry/Note,Page#,Entry#",
                        context + "300.100,KZT,IN,false,Müller & Söhne,Altyn Oris,007,Two parts,1,1",
                        context + "7,KZT,OUT,,,,,,1,2");
    }

    @Test
    void theMainTableOfAWideSchemaRepeatsNoAmount() throws IOException {
        Sample entriesOnly = Fixture.STATEMENT.example().withPattern("<Balance>.*</Balance>", "");
        assertThat(Fixture.text(CSV, entriesOnly)).containsOnlyOnce("300.100").hasLineCount(3);
    }

    @Test
    void aTableWithoutRowsIsEmptyAndAnUnknownOneIsAnError() throws IOException {
        assertThat(Fixture.text(
                        CSV.withTable("Balance"), Fixture.STATEMENT.example().withPattern("<Balance>.*</Balance>", "")))
                .hasLineCount(1);
        assertThat(CSV.withTable("Entries")
                        .convert(Fixture.STATEMENT.example().input(), OutputStream.nullOutputStream())
                        .findings())
                .singleElement()
                .asString()
                .contains("error TABLE", "Page, Balance, Entry, Entry/Parties/Payer/Line, Part");
    }

    @Test
    void aWorkbookHasASheetForEachTable() throws IOException {
        byte[] bytes = Fixture.convert(
                Export.to(Target.XLSX), Fixture.STATEMENT.example().input());
        try (var workbook = new XSSFWorkbook(new ByteArrayInputStream(bytes))) {
            assertThat(workbook)
                    .extracting(sheet -> sheet.getSheetName() + ":" + sheet.getLastRowNum())
                    .containsExactly(
                            "Balance:1",
                            "Head.To.Other:1",
                            "Entry:2",
                            "Entry.Parties.Payer.Line:2",
                            "Part:2",
                            "Text:2",
                            "Due:1",
                            "Extra:1");
            Sheet balances = workbook.getSheetAt(0);
            assertThat(balances.getRow(1))
                    .extracting(Object::toString)
                    .contains("2024-06-14T18:05:09.120+05:00", "18.15", "2024-06-13Z");
        }
    }

    @ParameterizedTest
    @MethodSource("kz.esep.constructs.Fixture#all")
    void thePageAndThePdfShowEveryText(Fixture fixture) throws IOException {
        String page = Fixture.text(Export.to(Target.HTML), fixture.example());
        List<String> words = Pattern.compile("(?<=>)[A-Z][\\w ]+(?=</)")
                .matcher(fixture.example().text())
                .results()
                .map(MatchResult::group)
                .toList();
        assertThat(words).allSatisfy(word -> assertThat(page).contains(word));
        assertThat(Fixture.convert(Export.to(Target.PDF), fixture.example().input()))
                .startsWith("%PDF".getBytes(UTF_8));
    }

    @Test
    void totalsOfDifferentBlocksAreKeptApart() throws IOException {
        assertThat(Fixture.text(Export.to(Target.HTML), Fixture.FEES.example()))
                .contains(">3.75<")
                .doesNotContain("003.75");
    }
}
