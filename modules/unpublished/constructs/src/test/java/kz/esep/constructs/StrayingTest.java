package kz.esep.constructs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import kz.esep.core.Formats;
import kz.esep.export.Export;
import kz.esep.export.Target;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

/** Files as banks send them: in a wrapper, in another order, or without a body. */
class StrayingTest {
    private static final String HEADER = "<AppHdr xmlns='urn:example:head'><From><Id>BANK</Id></From></AppHdr>";

    private static Sample statement() throws IOException {
        return Fixture.STATEMENT.example();
    }

    private static Sample wrapped(String body) throws IOException {
        String document = statement().text().replaceFirst("<\\?.*\\?>", "");
        return new Sample(
                "wrapped.xml",
                "<DataPDU xmlns='urn:example:pdu'><Revision>2</Revision><Body>" + body.replace("DOC", document)
                        + "</Body><Seal/></DataPDU>");
    }

    private static List<String> said(Sample sample) throws IOException {
        return Formats.installed().validate(sample.input()).findings().stream()
                .map(finding -> finding.severity().label() + " " + finding.rule() + ": " + finding.message())
                .toList();
    }

    private static void assertReadsLike(Sample sample, Sample original) throws IOException {
        for (Target target : List.of(Target.XML, Target.JSON, Target.CSV)) {
            assertThat(Fixture.text(Export.to(target), sample)).isEqualTo(Fixture.text(Export.to(target), original));
        }
    }

    @Test
    void aWrappedDocumentIsReadWithANoteOfWhatWasPassedOver() throws IOException {
        Sample sample = wrapped(HEADER + "DOC")
                .with(" xmlns:s=\"urn:example:seal\"", "")
                .with("<Body>", "<Body xmlns:s='urn:example:seal'>");
        assertThat(said(sample))
                .containsExactly(
                        "warning ENVELOPE: The document Document is read from inside DataPDU, which is passed over with: AppHdr, Revision, Seal.");
        assertThat(Constructs.BANK_STMT_01
                        .read(sample.input())
                        .orElseThrow()
                        .getHead()
                        .getRef())
                .isEqualTo("R-17");
        assertReadsLike(wrapped(HEADER + "DOC"), statement());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DOC DOC",
                "<A>DOC</A><A>DOC</A>",
                "DOC<Document xmlns='urn:example:unknown'/>",
                "<Document xmlns='urn:example:unknown'/>DOC",
                "<Document xmlns='urn:example:unknown'><Extra>DOC</Extra></Document>",
                "DOC<Text><![CDATA[<Document>more</Document>]]></Text>",
                "DOC<Journal xmlns='JOURNAL'/>",
                "<A>DOC</A><A>PERvY3VtZW50Lz4=</A>",
                "DOC<Other><Report/></Other>",
                "<document/>DOC"
            })
    void aWrapperWithSeveralDocumentsIsNeverReadAsItsFirst(String body) throws IOException {
        Sample sample =
                wrapped(body.replace("JOURNAL", Constructs.JOURNAL.descriptor().namespace()));
        assertThat(said(sample)).singleElement().asString().startsWith("error SECOND-DOCUMENT");
        var out = new ByteArrayOutputStream();
        Export.to(Target.CSV).convert(sample.input(), out);
        assertThat(out.size()).isZero();
    }

    @Test
    void aWrapperWithoutADocumentIsUnknownAndAnOrderMustStandAlone() throws IOException {
        assertThat(said(wrapped(HEADER)))
                .singleElement()
                .asString()
                .startsWith("error UNKNOWN-FORMAT: The file holds DataPDU (urn:example:pdu)");
        assertThat(said(wrapped("<Document xmlns='urn:example:new'/>")))
                .singleElement()
                .asString()
                .contains("holds Document (urn:example:new)");
        assertThat(said(Fixture.PAYMENT.example().withPattern("\\?>(.*)", "?><Out>$1</Out>")))
                .singleElement()
                .asString()
                .startsWith("error ENVELOPE");
    }

    @Test
    void whatIsSkippedHidesNeitherADocumentNorARowOfAPublishedSchema() throws IOException {
        assertThat(said(statement().with("</Report>", "</Report><More><Document/></More>")))
                .anyMatch(finding -> finding.startsWith("error SECOND-DOCUMENT"));
        assertThat(said(statement().with("<Remark>", "<More><Entry/></More><Remark>")))
                .anyMatch(finding -> finding.startsWith("error HIDDEN-BLOCK"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<Head/>"})
    void aDocumentWithoutItsBodyIsToldSo(String content) throws IOException {
        assertThat(said(statement().withPattern("<Report>.*</Report>", content)))
                .containsExactly("error MISSING-BODY: Document lacks its body: Report is missing.");
    }

    /** Elements of one name keep their order among themselves, since that is data. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void anyOrderOfKnownTagsGivesTheSameDataAndOnlyWarnings(long seed) throws Exception {
        Fixture fixture = List.of(Fixture.STATEMENT, Fixture.STATEMENT, Fixture.TRADES, Fixture.TOTALS)
                .get((int) seed % 4);
        org.w3c.dom.Document tree = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(fixture.example().bytes()));
        Sample original = text(tree);
        shuffle(tree.getDocumentElement(), new Random(seed));
        Sample shuffled = text(tree);
        assertReadsLike(shuffled, original);
        assertThat(said(shuffled)).allMatch(finding -> finding.startsWith("warning WRONG-ORDER"));
        assertThat(said(shuffled).isEmpty())
                .as("strict agrees with the XSD")
                .isEqualTo(fixture.complaint(shuffled.bytes()).isEmpty());
    }

    private static void shuffle(Element parent, Random random) {
        Map<String, Deque<Element>> byName = new HashMap<>();
        List<String> turns = new ArrayList<>();
        for (int i = 0; i < parent.getChildNodes().getLength(); i++) {
            if (parent.getChildNodes().item(i) instanceof Element child
                    && child.getPrefix() == null
                    && parent.getPrefix() == null) {
                byName.computeIfAbsent(child.getTagName(), name -> new ArrayDeque<>())
                        .add(child);
                turns.add(child.getTagName());
                shuffle(child, random);
            }
        }
        Collections.shuffle(turns, random);
        turns.forEach(name -> parent.appendChild(byName.get(name).remove()));
    }

    private static Sample text(org.w3c.dom.Document tree) throws TransformerException {
        var text = new StringWriter();
        TransformerFactory.newDefaultInstance().newTransformer().transform(new DOMSource(tree), new StreamResult(text));
        return new Sample("shuffled.xml", text.toString());
    }

    @Test
    void inALargeFileATagIsMovedANearWayAndRefusedAFarOne() throws IOException {
        String entries = "<Entry><Side>OUT</Side><Amt Ccy='KZT'>1</Amt></Entry>".repeat(40_000);
        Sample early = statement().with("<Remark>Last page</Remark>", "<Remark>Last page</Remark>" + entries);
        assertThat(said(early))
                .hasSize(2)
                .allMatch(finding -> finding.startsWith("warning WRONG-ORDER") && finding.contains("40000 times"));
        assertThat(Fixture.text(Export.to(Target.CSV).withTable("Entry"), early))
                .hasLineCount(40_003);
        Sample late = statement().withPattern("(<Balance>.*</Balance>)(.*)<Remark>", "$2" + entries + "$1<Remark>");
        assertThat(said(late)).anyMatch(finding -> finding.startsWith("error WRONG-ORDER"));
    }

    @Test
    void aTableHasTheLinksOfAllBlocksAroundItAndCountsThoseWithoutARow() throws IOException {
        Export texts = Export.to(Target.CSV).withTable("Text");
        assertThat(Fixture.text(texts, statement()).lines().findFirst().orElseThrow())
                .endsWith(",Part#,Page#,Entry#");
        assertThat(texts.convert(statement().input(), OutputStream.nullOutputStream())
                        .findings())
                .singleElement()
                .asString()
                .contains("warning ROWS-LEFT-OUT: The table Text has no row for 1 of 2 Entry; 1 of 2 Part.");
        assertThat(Export.to(Target.CSV)
                        .withTable("Entry")
                        .convert(statement().input(), OutputStream.nullOutputStream())
                        .findings())
                .isEmpty();
        assertThat(Export.to(Target.XLSX)
                        .convert(statement().input(), OutputStream.nullOutputStream())
                        .findings())
                .anyMatch(finding -> finding.message().startsWith("The table Part has no row for 1 of 2 Entry."));
    }
}
