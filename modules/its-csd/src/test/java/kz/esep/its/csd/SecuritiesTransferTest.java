package kz.esep.its.csd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.core.Input;
import kz.esep.core.model.Severity;
import kz.esep.core.support.CodePages;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SecuritiesTransferTest {
    private static final Sample ORDER = Sample.named("CCPSD_DCLIENT_A2024000017.xml");
    private static final Format<SecuritiesTransfer> PP61B = ItsCsd.PP61B.withClock(Sample.CLOCK);

    private static SecuritiesTransfer order() throws IOException {
        return PP61B.read(ORDER.input()).orElseThrow();
    }

    private static String written(SecuritiesTransfer order) {
        return new String(PP61B.render(order).orElseThrow().bytes(), CodePages.WINDOWS_1251);
    }

    @Test
    void writesTheExactBytesAndName(@TempDir Path outbox) throws IOException {
        assertThat(PP61B.writeTo(outbox, order())).hasFileName(ORDER.name()).hasBinaryContent(ORDER.bytes());
    }

    @Test
    void writesLettersThatTheCodePageLacksAsReferencesWithAWarning() throws IOException {
        SecuritiesTransfer order = order().withAdditionalInfo("Қор ₸ є");
        assertThat(written(order)).contains("<add_info>&#1178;ор &#8376; &#1108;</add_info>");
        assertThat(PP61B.render(order).findings())
                .extracting(Finding::rule, Finding::severity)
                .containsExactly(tuple("CHARACTER-REFERENCE", Severity.WARNING));
    }

    @ParameterizedTest
    @CsvSource({"1500.000, 1500", "1.5, 1.50000000", "1E-8, 0.00000001"})
    void writesAQuantityWholeOrWithEightDecimals(BigDecimal quantity, String expected) throws IOException {
        assertThat(written(order().withQuantity(quantity))).contains("<security_q>" + expected + "<");
    }

    @Test
    void refusesACharacterThatXmlCannotHold() throws IOException {
        assertThat(PP61B.render(order().withAdditionalInfo("a\0b")).findings())
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("U+0000");
    }

    @ParameterizedTest
    @CsvSource({
        "2024-06-13T18:59:59Z, false",
        "2024-06-13T19:00:00Z, true",
        "2024-06-14T18:59:59Z, true",
        "2024-06-14T19:00:00Z, false"
    })
    void todayIsTakenInAlmatyAndOnlyMattersForSending(Instant now, boolean valid) throws IOException {
        Format<SecuritiesTransfer> then = PP61B.withClock(Clock.fixed(now, ZoneId.of("America/Lima")));
        assertThat(then.validate(ORDER.input()).isValid()).isEqualTo(valid);
        assertThat(then.render(order()).isValid()).isEqualTo(valid);
        assertThat(then.read(ORDER.input()).findings()).isEmpty();
    }

    @Test
    void demandsOnlyTheStartOfTheName() throws IOException {
        assertThat(PP61B.validate(ORDER.input().named("CCPSD_DCLIENT-anything.xml"))
                        .findings())
                .isEmpty();
        assertThat(PP61B.validate(ORDER.input().named("order.xml")).findings())
                .extracting(Finding::rule)
                .containsExactly("FILE-NAME");
    }

    @Test
    void utf8BytesUnderTheRightHeaderCannotBeSent() throws IOException {
        Input resaved = Input.of(ORDER.text().getBytes(UTF_8));
        assertThat(PP61B.validate(resaved).findings())
                .filteredOn(Finding::isError)
                .extracting(Finding::rule)
                .containsExactly("ENCODING");
        assertThat(PP61B.read(resaved).orElseThrow()).isEqualTo(order());
    }
}
