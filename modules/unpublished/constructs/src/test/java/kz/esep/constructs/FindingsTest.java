package kz.esep.constructs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import kz.esep.core.Finding;
import kz.esep.core.Formats;
import kz.esep.core.Result;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindingsTest {
    private static List<Finding> findings(Sample sample) throws IOException {
        return Formats.installed().validate(sample.input()).findings();
    }

    private static Sample example(String name) throws IOException {
        return Fixture.all()
                .filter(fixture -> fixture.exampleName().equals(name + ".xml"))
                .findFirst()
                .orElseThrow()
                .example();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "statement|2024-06-13Z|2024-13-45|15:42: error BAD-VALUE: Day is “2024-13-45”. Expected a date that exists",
                "statement|>18.15<|>18.123456<|15:16: error BAD-VALUE: Amt is “18.123456”. At most 5 decimals",
                "statement|>18.15<|>18,15<|15:16: warning SPELLING: Amt is “18,15”. It is read as 18.15",
                "statement|<Amt Ccy=\"KZT\">7|<Amt>7|34:14: error MISSING-VALUE: Ccy",
                "statement|>false<|>no<|19:9: error BAD-VALUE: Reversal is “no”. Expected true, false, 1 or 0",
                "statement|>false<|><|19:9: warning SPELLING: Reversal: It is empty",
                "statement|>2024-06<|>June<|11:7: error BAD-VALUE: Period is “June”. It does not fit its type in the schema: xs:gYearMonth",
                "statement|1.5E-3|NaN|26:11: error BAD-VALUE: Rate is “NaN”",
                "statement|>OUT<|>BACK<|34:36: warning UNKNOWN-CODE: Side is “BACK”",
                "statement|</IBAN>|</IBAN><Own><Id>1</Id></Own>|14:46: error BAD-CONTENT: Own cannot stand at this place in Acct",
                "statement|<IBAN>KZ48722S000000010424</IBAN>|``|14:7: error BAD-CONTENT: Acct is incomplete. Expected next one of: IBAN, Own.",
                "statement|<Side>OUT</Side>|``|34:7: error MISSING-VALUE: Side",
                "statement|<Side>OUT</Side>|<Side>OUT</Side><Side>IN</Side>|34:52: error FIELD-TWICE",
                "statement|<Note>|<Note xmlns=\"urn:other\">|32:9: error NAMESPACE: Note is in a wrong XML namespace",
                "statement|stmt.01|stmt.02|2:1: error UNKNOWN-FORMAT: The file holds Document (urn:example:bank.stmt.02)",
                "statement|urn:example:seal|urn:example:bank.stmt.01|38:7: error BAD-CONTENT: #any cannot stand at this place in Extra",
                "trades|Version=\"1.0\"|Version=\"2\"|2:1: error BAD-VALUE: Version is “2”. The only value allowed is “1”",
                "trades|No=\"11\" Side=\"2\"|No=\"011\"|11:5: error NOT-UNIQUE: No, Side is “011, 1” again, and must be unique within TRADES. It first stands on line 6.",
                "trades|Board=\"MAIN\"|Board=\"REPO\"|6:5: error UNKNOWN-REFERENCE: Board is “REPO”",
                "trades|<SIGNER>|<FEES/><SIGNER>|13:3: error SECOND-DOCUMENT",
                "trades|DOC_TIME=\"19|DOC_TIME=\"29|3:3: error BAD-VALUE: DOC_TIME",
                "journal|<Limit>100|<Limit>15|13:11: error J-1: Sum is “20”. It is above the limit of 15.",
                "journal|Ccy=\"KZT\"|Ccy=\"USD\"|12:10: warning J-2: Ccy is “USD”",
                "journal|<Tax>0.5|<Tax>5|12:35: warning J-3: Tax is “5”",
                "journal|<Sum>10|<Sum>0|10:11: error J-4: Sum is “0”",
                "journal|<Key>a</Key>|<Value>1</Value>|14:3: error BAD-CONTENT: Value cannot stand at this place in Journal. Expected here one of: Debit, Credit, Break, Key, Limit.",
                "journal|1 15|1 x|7:5: error BAD-VALUE: Days is “1 x”",
            })
    void oneMistakeGivesOneFindingAtItsPlace(String example, String old, String replacement, String expected)
            throws IOException {
        assertThat(findings(example(example).with(old, replacement)))
                .singleElement()
                .asString()
                .startsWith(expected);
    }

    @Test
    void aHeaderAloneMarksNoDocument() throws IOException {
        assertThat(findings(example("trades").withPattern("<TRADES.*</TRADES>", "<OTHER/>")))
                .extracting(Finding::rule)
                .containsExactly("UNKNOWN-FORMAT");
    }

    @Test
    void aRuleReadsABooleanInEitherSpelling() throws IOException {
        Sample dollars = example("journal").set("Ccy", "USD");
        assertThat(findings(dollars.set("Strict", "0"))).isEmpty();
        assertThat(findings(dollars.set("Strict", "1")))
                .extracting(Finding::rule)
                .containsExactly("J-2");
    }

    @ParameterizedTest
    @CsvSource({"ISO-8859-1, Müller", "windows-1251, Україна"})
    void aPublishedFormatMayBeInAnyLanguage(String encoding, String name) throws IOException {
        Sample statement = example("statement")
                .set("encoding", encoding)
                .with("Что?", "")
                .with("Müller &amp; Söhne", "x")
                .set("Ref", name);
        Result<Report> read = Constructs.BANK_STMT_01.read(statement.input());
        assertThat(read.findings()).isEmpty();
        assertThat(read.orElseThrow().getHead().getRef()).isEqualTo(name);
    }

    /** Xerces's own check would take minutes. */
    @Test
    void findsTheOneRepeatAmongManyKeys() throws IOException {
        String many = IntStream.range(100, 300_100)
                .mapToObj(no -> "<RECORDS No='" + no + "' Amount='1'/>\n")
                .collect(joining());
        assertThat(findings(example("trades").with("</TRADES>", many + "<RECORDS No='4321' Amount='1'/></TRADES>")))
                .singleElement()
                .asString()
                .startsWith("300012:1: error NOT-UNIQUE")
                .endsWith("line 4233.");
    }
}
