package kz.esep.generator.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Validator;
import kz.esep.generator.schema.SchemaModule;
import kz.esep.shaded.xerces.jaxp.validation.XMLSchemaFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.xml.sax.SAXException;

/**
 * Runs each witness forward and backward. Where it has documents, Xerces must confirm on them that writers or readers
 * break, and must treat them alike wherever the diff says that they do not.
 */
class SchemaDiffTest {
    private static final String ORDER = Witness.resource("annotated.xsd");

    @TempDir
    Path folder;

    private List<Change> diff(String before, String after) {
        return SchemaDiff.between(Witness.read(before, folder), Witness.read(after, folder));
    }

    private static boolean passes(String xsd, String document) throws IOException, SAXException {
        Validator validator = new XMLSchemaFactory()
                .newSchema(new StreamSource(new StringReader(xsd)))
                .newValidator();
        try {
            validator.validate(new StreamSource(new StringReader(document)));
            return true;
        } catch (SAXException refused) {
            return false;
        }
    }

    private static String impacts(List<Change> changes) {
        return Witness.inWords(changes.stream().flatMap(change -> change.impacts().stream()));
    }

    @ParameterizedTest
    @MethodSource("kz.esep.generator.diff.Witness#all")
    void saysWhomAChangeBreaks(Witness witness) {
        List<SchemaModule> before = Witness.read(witness.before(), folder);
        List<SchemaModule> after = Witness.read(witness.after(), folder);
        List<Change> forward = SchemaDiff.between(before, after);
        List<Change> backward = SchemaDiff.between(after, before);
        if (witness.says().isEmpty()) {
            assertThat(forward).as("%s", witness).isEmpty();
        } else {
            assertThat(forward).anyMatch(change -> (change.place() + ": " + change.what()).contains(witness.says()));
        }
        assertThat(impacts(forward)).as("%s: %s", witness, forward).isEqualTo(witness.breaks());
        assertThat(impacts(backward)).as("%s undone: %s", witness, backward).isEqualTo(witness.undone());
        Stream.concat(forward.stream(), backward.stream()).forEach(SchemaDiffTest::assertPlainWords);
        assertThat(forward.stream().filter(Change::needsAcceptance).map(Change::id))
                .as("accepting a change does not accept its undoing")
                .noneMatch(id -> backward.stream().map(Change::id).anyMatch(id::equals));
    }

    /** What stands in quotes is the schema's own text. */
    private static void assertPlainWords(Change change) {
        assertThat(change.what()).doesNotContainPattern("\\w\\[\\w+=");
        assertThat(change.what().replaceAll("“[^”]*”", ""))
                .doesNotContainPattern("[\\[\\]{}=|]|[A-Z]_[A-Z]|@\\p{XDigit}{6}|\\b(null|true|false|Optional|xs)\\b");
    }

    static Stream<Witness> withDocuments() {
        return Witness.all().filter(witness -> !witness.documents().isEmpty());
    }

    @ParameterizedTest
    @MethodSource("withDocuments")
    void xercesAgrees(Witness witness) throws IOException, SAXException {
        String old = witness.documents().get(0);
        String fresh = witness.documents().get(1);
        assertThat(List.of(passes(witness.before(), old), passes(witness.after(), fresh)))
                .containsOnly(true);
        assertThat(!passes(witness.after(), old))
                .as("the old document fails now")
                .isEqualTo(witness.breaks().contains("writers"));
        assertThat(!passes(witness.before(), fresh))
                .as("the new document failed before")
                .isEqualTo(witness.breaks().contains("readers"));
    }

    @Test
    void aDocumentMayComeButNotGo() {
        List<SchemaModule> one = Witness.read(Witness.resource("before.xsd"), folder);
        assertThat(SchemaDiff.between(List.of(), one))
                .extracting(Change::what, Change::breaks)
                .containsExactly(tuple("document added", "nobody"));
        assertThat(SchemaDiff.between(one, List.of()))
                .extracting(Change::breaks)
                .containsExactly("writers, Java callers");
    }

    @Test
    void aNewFieldThatTellsOrdersApartNeedsNoReminder() {
        String after = ORDER.replace("</xs:sequence>", "</xs:sequence><xs:attribute name='fee' type='Money'/>")
                .replace("firm sum", "firm sum fee");
        assertThat(diff(ORDER, after)).extracting(Change::what).contains("optional field added");
    }

    /** Each run of the JVM orders a set otherwise, and a committed id must outlive it. */
    @Test
    void anIdIsTheSameInEveryRunAndNamesOneChange() {
        assertThat(diff(ORDER, ORDER.replace("firm sum", "to sum kind firm side")))
                .extracting(Change::id)
                .containsExactly(new Change(
                                "D",
                                "what makes orders the same now includes kind, side, to",
                                Set.of(),
                                "firm, sum\nfirm, kind, side, sum, to")
                        .id());
        assertThat(Stream.of("<xs:maxLength value='10'/>", "<xs:maxLength value='11'/>")
                        .map(facet -> ORDER.replace(
                                "name=\"valueDay\" type=\"xs:date\"/>",
                                "name='valueDay'><xs:simpleType><xs:restriction base='xs:string'>" + facet
                                        + "</xs:restriction></xs:simpleType></xs:element>"))
                        .map(after -> diff(ORDER, after).get(0).id()))
                .doesNotHaveDuplicates();
    }
}
