package kz.esep.kase.clearing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.PipedInputStream;
import java.io.SequenceInputStream;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kz.esep.core.Finding;
import kz.esep.core.Input;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class WrongFileTest {
    static Stream<Arguments> files() {
        String cnt = Reports.CNT.text();
        return Stream.of(
                arguments("", "empty"),
                arguments(" \r\n", "empty"),
                arguments("PK\3\4rest", "ZIP"),
                arguments("0\u0082\1\1\6\t*\u0086H\u0086\u00F7\r\1\7\2", "signed"),
                arguments("-----BEGIN PKCS7-----", "signed"),
                arguments("<ds:Signature xmlns:ds='urn:x'/>", "signed"),
                arguments("<html><body/></html>", "web page"),
                arguments("<!DOCTYPE html><html/>", "DOCTYPE"),
                arguments("a;b\n1;2", "plain text"),
                arguments("<KASE_DOC><EQM06/></KASE_DOC>", "EQM06"),
                arguments("<?xml version='1.0'?>", "cut short"),
                arguments(cnt.substring(0, cnt.indexOf("FIRM_NAME")), "cut short"),
                arguments("<KASE_DOC><CNT/></KASE_DOC><KASE_DOC/>", "goes on"),
                arguments("<KASE_DOC><CNT><FIRM FIRM='A & B'/></CNT></KASE_DOC>", "&amp;"),
                arguments("<KASE_DOC><RFN DEBIT/CREDIT='D'/></KASE_DOC>", "“/”"),
                arguments("\n".repeat(20_000) + "<KASE_DOC><EQM06/></KASE_DOC>", "EQM06"),
                arguments("<KASE_DOC><CNT></FIRM></KASE_DOC>", "closing tag"),
                arguments(
                        "<!DOCTYPE KASE_DOC SYSTEM 'absent.dtd' [<!ENTITY a SYSTEM 'absent.txt'>]><KASE_DOC>&a;</KASE_DOC>",
                        "DOCTYPE"));
    }

    @ParameterizedTest
    @MethodSource("files")
    void saysWhatAFileSeemsToBe(String content, String expected) throws IOException {
        Finding finding = Reports.only(Input.of(content.getBytes(ISO_8859_1)));
        assertThat(finding.isError()).isTrue();
        assertThat(finding.message()).contains(expected);
    }

    static Stream<Arguments> excesses() {
        Function<String, Sample> inside = content -> Reports.CNT.with("<CNT>", "<CNT>" + content);
        return Stream.of(
                arguments(inside.apply("<a>".repeat(100)), "levels"),
                arguments(
                        inside.apply(IntStream.range(0, 300)
                                .mapToObj(i -> " a" + i + "=''")
                                .collect(joining("", "<a", "/>"))),
                        "attributes"),
                arguments(
                        inside.apply(IntStream.range(0, 3000)
                                .mapToObj(i -> "<a" + i + "/>")
                                .collect(joining())),
                        "names"),
                arguments(inside.apply("<!--" + "x".repeat(1_100_000) + "-->"), "comment"),
                arguments(Reports.CNT.set("FIRM_NAME", "x".repeat(10_001)), "FIRM_NAME"),
                arguments(Reports.CNT.set("AMOUNT", "9".repeat(101)), "number"));
    }

    @ParameterizedTest
    @MethodSource("excesses")
    void statesTheLimitThatWasPassed(Sample report, String expected) throws IOException {
        assertThat(Reports.findings(report.input()))
                .filteredOn(Finding::isError)
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("limit", expected);
    }

    @Test
    void aFloodOfWarningsHidesNoErrorAndKeepsItsOrder() throws IOException {
        Sample flood = Reports.withTrades(Reports.CNT.set("SETTLEDATE", "2020-01-01"), 3000)
                .with("AMOUNT=\"47890.15\"", "");
        List<Finding> findings = Reports.findings(flood.input());
        assertThat(findings).hasSize(1002);
        assertThat(findings.subList(0, 1000))
                .extracting(Finding::line)
                .containsExactlyElementsOf(
                        IntStream.range(0, 1000).map(i -> 9 + 3 * i).boxed().toList());
        assertThat(findings.get(1000).rule()).isEqualTo("MISSING-VALUE");
        assertThat(findings.get(1001).message()).startsWith("2000 more warnings");
    }

    @Test
    void failuresOfTheStreamOrTheCallerComeThroughTheSecondThread() {
        byte[] large = Reports.withTrades(Reports.CNT, 5000).bytes();
        InputStream failing =
                new SequenceInputStream(new ByteArrayInputStream(large, 0, large.length / 2), new PipedInputStream());
        assertThatThrownBy(() -> KaseClearing.CNT.validate(Input.of(failing))).isInstanceOf(IOException.class);
        assertThatThrownBy(() -> KaseClearing.CNT.rows(Input.of(large), row -> {
                    throw new ArithmeticException("mine");
                }))
                .hasMessage("mine");
        assertThatThrownBy(() -> KaseClearing.CNT.rows(
                        Input.of(large), row -> Thread.currentThread().interrupt()))
                .isInstanceOf(InterruptedIOException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
