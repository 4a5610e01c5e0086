package kz.esep.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import kz.esep.core.Formats;
import kz.esep.core.Input;
import kz.esep.testkit.Damage;
import kz.esep.testkit.RandomDocuments;
import kz.esep.testkit.Sample;
import kz.esep.testkit.Xml;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    private static final Export JSON = Export.to(Target.JSON);
    private static final Export XML = Export.to(Target.XML);
    private static final List<Sample> EXAMPLES = Stream.of("its-csd", "kase-clearing", "kase-derivatives")
            .flatMap(Sample::ofModule)
            .toList();

    @ParameterizedTest
    @FieldSource("EXAMPLES")
    void examplesComeBackUnchanged(Sample example) throws IOException {
        Xml.assertSame(Exports.bytes(XML, Input.of(Exports.bytes(JSON, example.input()))), example.bytes());
    }

    @Property(tries = 300, seed = "1")
    void randomDocumentsComeBackUnchanged(@ForAll Random random) throws IOException {
        Sample example = EXAMPLES.get(random.nextInt(EXAMPLES.size()));
        byte[] document = RandomDocuments.like(
                example, Formats.installed().recognise(example.input()).orElseThrow(), random);
        Xml.assertSame(Exports.bytes(XML, Input.of(Exports.bytes(JSON, Input.of(document)))), document);
    }

    @Property(tries = 2000, seed = "2")
    void damagedJsonEndsInFindings(@ForAll Random random) throws IOException {
        byte[] damaged = Damage.of(
                Exports.bytes(
                        JSON, EXAMPLES.get(random.nextInt(EXAMPLES.size())).input()),
                random);
        var out = new ByteArrayOutputStream();
        assertThat(XML.convert(Input.of(damaged), out).isValid()).isEqualTo(out.size() > 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"TRADEDATE\": \"2024-06-13\"", "\"FIRM\": []"})
    void refusesAKeyThatStandsTwice(String member) throws IOException {
        String json = Exports.text(JSON, Sample.named("mrc.xml")).replace("\"MRC\": {", "\"MRC\": {" + member + ",");
        assertThat(Exports.refusal(XML, Input.of(json.getBytes(UTF_8))).rule()).isIn("FIELD-TWICE", "JSON");
    }

    @Test
    void readsKeysInAnyOrderAndNumbersExactly() throws IOException {
        String json = """
                {"KASE_DOC": {"MRC": {"FIRM": {"SETTLE": [{"MARGIN": [{"MARGINCALL": 123456789012345678.91}],
                  "CLEARING_BANK_ACCOUNT_ID": "ALTYN0000000", "BANK_ACCOUNT_ID": "ALTYN0000001", "TRADE_ACCOUNT_ID": "S+ALTYN00001"}],
                  "FIRM_NAME": "«Алтын Өріс» АҚ", "FIRM": "ALTYN"}, "TRADEDATE": "2024-06-14T09:00:00"}}}""";
        Xml.assertSame(
                Exports.bytes(XML, Input.of(json.getBytes(UTF_8))),
                Sample.named("mrc.xml").bytes());
    }
}
