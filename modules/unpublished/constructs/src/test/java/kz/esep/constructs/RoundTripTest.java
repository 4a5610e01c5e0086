package kz.esep.constructs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import jakarta.xml.bind.JAXB;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import kz.esep.core.DocumentHandler;
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.core.Formats;
import kz.esep.core.Input;
import kz.esep.core.Validation;
import kz.esep.export.Export;
import kz.esep.export.Target;
import kz.esep.testkit.Damage;
import kz.esep.testkit.Ran;
import kz.esep.testkit.Sample;
import kz.esep.testkit.Xml;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each example comes back with every value as it was spelt, by whichever way it goes. */
class RoundTripTest {
    private static final Export XML = Export.to(Target.XML);
    private static final Export JSON = Export.to(Target.JSON);
    private static final String ALL = "kz.esep.constructs.Fixture#all";

    private static void assertHolds(byte[] copy, Fixture fixture) throws IOException {
        Xml.assertSame(copy, fixture.example().bytes());
        assertThat(fixture.complaint(copy)).isEmpty();
    }

    private static <T> byte[] throughObjects(Format<T> format, Input input) throws IOException {
        T document = format.read(input).orElseThrow();
        byte[] written = format.render(document).orElseThrow().bytes();
        assertThat(format.read(Input.of(written)).orElseThrow())
                .isEqualTo(document)
                .hasSameHashCodeAs(document);
        return written;
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void isRecognisedAndClean(Fixture fixture) throws IOException {
        Validation validation = Formats.installed().validate(fixture.example().input());
        assertThat(validation.findings()).isEmpty();
        assertThat(validation.format().orElseThrow().id())
                .isEqualTo(fixture.format().id());
        byte[] json = Fixture.convert(JSON, fixture.example().input());
        assertThat(Formats.installed().recognise(Input.of(json)).orElseThrow().id())
                .isEqualTo(fixture.format().id());
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void throughXmlAndJson(Fixture fixture) throws IOException {
        assertHolds(Fixture.convert(XML, fixture.example().input()), fixture);
        assertHolds(
                Fixture.convert(
                        XML, Input.of(Fixture.convert(JSON, fixture.example().input()))),
                fixture);
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void throughJsonWithItsKeysInAnyOrder(Fixture fixture) throws IOException {
        byte[] json = Fixture.convert(JSON, fixture.example().input());
        Object expected = fixture.format().read(fixture.example().input()).orElseThrow();
        for (int seed = 0; seed < 30; seed++) {
            try (JsonParser parser = new JsonFactory().createParser(json)) {
                parser.nextToken();
                byte[] shuffled = shuffled(parser, new Random(seed)).getBytes(UTF_8);
                assertThat(fixture.format()
                                .read(Input.of(Fixture.convert(XML, Input.of(shuffled))))
                                .orElseThrow())
                        .isEqualTo(expected);
            }
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void throughObjects(Fixture fixture) throws IOException {
        // An object holds 1.5E-3 as a number.
        byte[] written = throughObjects(fixture.format(), fixture.example().input());
        assertHolds(new String(written, UTF_8).replace("0.0015", "1.5E-3").getBytes(UTF_8), fixture);
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void throughPlainJaxb(Fixture fixture, @TempDir Path folder)
            throws IOException, JAXBException, InterruptedException {
        JAXBContext context = JAXBContext.newInstance("kz.esep.constructs");
        Path written = folder.resolve("written.xml");
        context.createMarshaller()
                .marshal(
                        context.createUnmarshaller()
                                .unmarshal(fixture.example().input().open()),
                        written.toFile());

        Object expected = fixture.format().read(fixture.example().input()).orElseThrow();
        assertThat(fixture.format().read(written).orElseThrow()).isEqualTo(expected);
        assertThat((Object) JAXB.unmarshal(
                        fixture.example().input().open(), fixture.format().type()))
                .isEqualTo(expected);
        Ran.needs("xmllint");
        Ran.in(folder, "xmllint", "--nonet", "--noout", "--schema", fixture.xsd(), written)
                .expect(0);
    }

    @Test
    void anAllGroupKeepsTheOrderOfTheFile() throws IOException {
        Sample journal = Fixture.JOURNAL.example().withPattern("(<class/>)(.*?)(<Owner .*?/>)", "$3$2$1");
        Xml.assertSame(Fixture.convert(XML, Input.of(Fixture.convert(JSON, journal.input()))), journal.bytes());
    }

    @Property(tries = 4000, seed = "1")
    void damageIsJudgedAsXercesJudgesItAndNeverLosesAValue(@ForAll Random random) throws IOException {
        Fixture fixture = Fixture.all().toList().get(random.nextInt(5));
        byte[] damaged = Damage.of(fixture.example().bytes(), random);
        List<Finding> findings = Formats.installed().stream(Input.of(damaged), new DocumentHandler() {})
                .findings();

        assertThat(findings).allSatisfy(finding -> {
            assertThat(finding.message()).isNotBlank().doesNotContain("cvc-", "Exception", "\n");
            assertThat(finding.line()).isPositive();
        });
        // Esep reads some declarations that Xerces refuses, and has rules of its own.
        if (new String(damaged, UTF_8).startsWith(fixture.example().text().substring(0, 39))) {
            boolean clean = findings.stream().allMatch(finding -> finding.rule().startsWith("J-"));
            assertThat(clean)
                    .as("%s%n%s", findings, new String(damaged, UTF_8))
                    .isEqualTo(fixture.complaint(damaged).isEmpty());
            if (findings.isEmpty()) {
                assertThat(fixture.complaint(Fixture.convert(XML, Input.of(Fixture.convert(JSON, Input.of(damaged))))))
                        .isEmpty();
            }
        }
    }

    @Property(tries = 2000, seed = "2")
    void damagedJsonEndsInFindings(@ForAll Random random) throws IOException {
        byte[] damaged = Damage.of(
                Fixture.convert(
                        JSON,
                        Fixture.all().toList().get(random.nextInt(5)).example().input()),
                random);
        var out = new ByteArrayOutputStream();
        assertThat(XML.convert(Input.of(damaged), out).isValid()).isEqualTo(out.size() > 0);
    }

    private static String shuffled(JsonParser json, Random random) throws IOException {
        JsonToken start = json.currentToken();
        if (!start.isStructStart()) {
            return start == JsonToken.VALUE_NULL ? "null" : quoted(json.getText());
        }
        List<String> items = new ArrayList<>();
        while (!json.nextToken().isStructEnd()) {
            String key = start == JsonToken.START_OBJECT ? quoted(json.getText()) + ":" : "";
            if (!key.isEmpty()) {
                json.nextToken();
            }
            items.add(key + shuffled(json, random));
        }
        if (start == JsonToken.START_ARRAY) {
            return "[" + String.join(",", items) + "]";
        }
        Collections.shuffle(items, random);
        return "{" + String.join(",", items) + "}";
    }

    private static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
