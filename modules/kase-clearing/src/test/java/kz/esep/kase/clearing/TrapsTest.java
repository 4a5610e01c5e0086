package kz.esep.kase.clearing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import kz.esep.core.Formats;
import kz.esep.core.Input;
import kz.esep.core.Recognised;
import kz.esep.testkit.Sample;
import kz.esep.testkit.Values;
import org.junit.jupiter.api.Test;

/** What a developer would take for granted. */
class TrapsTest {
    private static final Sample CNT = Sample.named("cnt.xml");

    @Test
    void aFormatEqualsItsConstantAndNoOtherOfItsClass() throws IOException {
        Formats formats = Formats.installed().withLocale(Locale.forLanguageTag("kk"));
        assertThat(Set.copyOf(formats.all())).contains(KaseClearing.CNT);
        Recognised<?> read = formats.read(Sample.path("tnt-ses1-fin.xml")).orElseThrow();
        assertThat(read.as(KaseClearing.TNT_SES1_FIN)).isPresent();
        assertThat(read.as(KaseClearing.TNT_SES1_PRE)).isEmpty();
        assertThat(formats.read(CNT.set("AMOUNT", "x").input()).isValid()).isFalse();
    }

    @Test
    void rowsRefuseAClassOfAnotherFormat() {
        assertThatThrownBy(() -> KaseClearing.TNF.rows(Sample.named("tnf.xml").input(), Set.of(Trade.class), row -> {}))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageEndingWith("Trade is not a block of TNF");
    }

    @Test
    void aMissingJarIsNamed() throws IOException {
        assertThat(KaseClearing.CLEARING_FUNDS
                        .read(Sample.path("clearing-funds.pdf"))
                        .findings()
                        .toString())
                .contains("esep-export");
        assertThat(Formats.of(List.of()).validate(CNT.input()).findings().toString())
                .contains("Add a format jar");
    }

    @Test
    void aThreadThatSeesNoJarFindsTheFormats() throws InterruptedException, ExecutionException {
        var reading = new FutureTask<>(() -> Formats.installed()
                .read(Sample.path("rfn.xml"))
                .orElseThrow()
                .format()
                .id());
        var thread = new Thread(reading);
        thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
        thread.start();
        assertThat(reading.get()).isEqualTo("RFN");
    }

    @Test
    void anUnknownCodeSurvivesJsonAndAStaleTextChangesNothing() throws IOException, ReflectiveOperationException {
        Values.check(KaseClearing.CNT, CNT.set("BUY_SELL", "X").bytes());
        assertThat(Values.JSON
                        .readValue("{\"side\": \"SELL\", \"sideText\": \"B\"}", Trade.class)
                        .getSide())
                .isEqualTo(Side.SELL);
    }

    @Test
    void outcomesShowTheirFindingsAndStayShort() throws IOException {
        Input wrong = CNT.set("AMOUNT", "x").input();
        for (Object outcome : List.of(KaseClearing.CNT.read(wrong), KaseClearing.CNT.validate(wrong))) {
            JsonNode json = Values.JSON.valueToTree(outcome);
            assertThat(json.at("/findings/0/rule").asText()).isEqualTo("BAD-VALUE");
            assertThat(json.get("valid").asBoolean()).isFalse();
            assertThat(outcome.toString()).hasSizeLessThan(300);
        }
    }
}
