package kz.esep.owner;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import kz.esep.generator.Examples;
import kz.esep.generator.schema.SchemaModule;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.SAXException;

@Execution(ExecutionMode.CONCURRENT)
class SuggestCommandTest {
    private static final String SECRET = "Құпия клиент 7731";
    private static final List<String> VALUES =
            List.of(SECRET, "007731", "7731", "-7731.125", "2024-06-14", "11:05:00", "");

    @TempDir
    Path root;

    private String patch;
    private String complaints;

    @BeforeEach
    void copyTheSchemas() throws IOException {
        Checkouts.copyTo(root);
    }

    private Path example(String report) {
        return root.resolve("schemas/kase-clearing/examples/" + report + ".xml");
    }

    private Path editedCnt(UnaryOperator<String> edit) throws IOException {
        return Files.writeString(root.resolve("report.xml"), edit.apply(Files.readString(example("cnt"))));
    }

    private int suggest(Path... reports) {
        return run(Stream.concat(Stream.of("suggest"), Stream.of(reports))
                .map(String::valueOf)
                .toArray(String[]::new));
    }

    private int run(String... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        int status = Main.run(new Checkout(root), new PrintWriter(out, true), new PrintWriter(err, true), arguments);
        patch = out.toString();
        complaints = err.toString();
        return status;
    }

    private void apply() throws IOException, InterruptedException {
        Process git = new ProcessBuilder(
                        "git",
                        "apply",
                        Files.writeString(root.resolve("patch"), patch).toString())
                .directory(root.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(git.getInputStream().readAllBytes(), UTF_8);
        assertThat(git.waitFor()).as("%s%n%s", said, patch).isZero();
    }

    @ParameterizedTest
    @CsvSource({"cnt, 1", "cnt, 2", "tnf, 3", "mrc, 4", "rfn, 5", "tnt-ses1-fin, 6", "tnt-ses2-pre, 7"})
    void afterRandomAdditionsThePatchAppliesAndOldAndNewReportsAreValid(String name, long seed)
            throws IOException, InterruptedException, SAXException {
        var random = new Random(seed);
        String text = Files.readString(example(name));
        for (int i = 0; i < 6; i++) {
            List<MatchResult> tags = Pattern.compile("<([A-Z]\\w*)([^<>]*?)(/?)>")
                    .matcher(text)
                    .results()
                    .toList();
            MatchResult tag = tags.get(random.nextInt(tags.size()));
            String value = VALUES.get(random.nextInt(VALUES.size()));
            String start = "<" + tag.group(1) + tag.group(2);
            String end = tag.group(3).isEmpty() ? "" : "</" + tag.group(1) + ">";
            String edited = switch (random.nextInt(3)) {
                case 0 -> start + " NEW" + i + "=\"" + value + "\">";
                case 1 -> start + "><note" + i + ">" + value + "</note" + i + ">";
                default -> start + ">" + ("<FEE" + i + " SUM=\"" + value + "\"/>").repeat(1 + random.nextInt(2));
            };
            text = text.substring(0, tag.start()) + edited + end + text.substring(tag.end());
        }
        Path report = Files.writeString(root.resolve("report.xml"), text);

        assertThat(suggest(report)).as(complaints).isZero();
        assertThat(patch).doesNotContain("7731").doesNotContainPattern("(?m)^-.*<!--");
        apply();
        for (Path file : List.of(report, example(name))) {
            SchemaFactory.newDefaultInstance()
                    .newSchema(root.resolve("schemas/kase-clearing/" + name + ".xsd")
                            .toFile())
                    .newValidator()
                    .validate(new StreamSource(file.toFile()));
        }
        // As an example, the report is held to what --strict demands.
        Files.copy(report, example("real"));
        Examples.checkAgainstXsds(SchemaModule.read(root.resolve("schemas"), "kase-clearing"));
        assertThat(suggest(report, example(name))).isZero();
        assertThat(patch).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "BUY_SELL=\"B\"|BUY_SELL=\"X\"|<xs:enumeration value=\"X\">",
                "FIRM=\"ALTYN\"|FIRM=\"ALTYN67890123\"|<xs:maxLength value=\"16\"/>",
                "TRADEDATE=\"2024-06-12\"|TRADEDATE=\"13/06/2024\"|<e:spelling pattern=\"d/M/yyyy\"/>",
                "TRADEDATE=\"2024-06-12\"|TRADEDATE=\"20240612\"|<e:spelling pattern=\"yyyyMMdd\"/>",
                "BUY_SELL=|DUE=\"14.06.2024\" BUY_SELL=|<e:spelling pattern=\"dd.MM.yyyy\"/>",
                "AMOUNT=|Amount=|<e:alias name=\"Amount\"/>",
                "<SETTLE SETTLEDATE|<Settle SETTLEDATE|<e:alias name=\"Settle\"/>",
                "BUY_SELL=\"S\"|BUY_SELL=\"s\"|<e:alias name=\"s\"/>",
                "BUY_SELL=\"B\"|BUY_SELL=\"В\"|<e:alias name=\"В\"/>",
                "BUY_SELL=|SIDE=\"1\" BUY_SELL=|<j:property name=\"sideAttribute\"/>",
                "BUY_SELL=|SIDE_TEXT=\"1\" BUY_SELL=|<j:property name=\"sideTextAttribute\"/>",
                "BUY_SELL=|CLIENT=\"0012\" BUY_SELL=|base=\"xs:string\""
            })
    void widensWhatDoesNotFit(String old, String replacement, String added) throws IOException, InterruptedException {
        Path report = editedCnt(text -> text.replace(old, replacement));
        assertThat(suggest(report)).as(complaints).isZero();
        assertThat(patch.lines()).anyMatch(line -> line.startsWith("+") && line.contains(added));
        apply();
        assertThat(run("check")).as(complaints).isZero();
        assertThat(suggest(report)).isZero();
        assertThat(patch).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "KZ-1048"})
    void readsTheEncodingsThatValidateReads(String encoding) throws IOException {
        String text = Files.readString(example("cnt"))
                .replace("utf-8", encoding)
                .replace("BUY_SELL=", "NEW=\"1\" BUY_SELL=")
                .replaceAll("\\P{ASCII}", "x");
        Path report =
                Files.writeString(root.resolve("report.xml"), text, encoding.equals("UTF-16") ? UTF_16 : US_ASCII);
        assertThat(suggest(report)).as(complaints).isZero();
        assertThat(patch).contains("name=\"NEW\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(?s)<RECORDS.*?</RECORDS>|<TRADES>$0</TRADES>|inside TRADES",
                "</BOARD>|<RECORDS AMOUNT=\"1.00\"/>$0|RECORDS stands here",
                "(<RECORDS[^>]*>)|$1<AMOUNT>1.00</AMOUNT>|looks like its field AMOUNT"
            })
    void declaresNoKnownPartAtAnotherPlace(String regex, String replacement, String reason) throws IOException {
        assertThat(suggest(editedCnt(text -> text.replaceAll(regex, replacement))))
                .isOne();
        assertThat(complaints).contains(reason);
        assertThat(patch).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "TRADEDATE=\"2024-06-12\"|TRADEDATE=\"12/06/2024\"|do not tell which",
                "BUY_SELL=\"B\"|BUY_SELL=\"" + SECRET + "\"|do not look like codes",
                "AMOUNT=|SUM=|AMOUNT is required",
                "2024-06-14|2024-06-01|report.xml:9: validate will still say CNT-01",
                "CNT>|OTHER>|none of the reports",
                "</KASE_DOC>|''|read to its end"
            })
    void saysWhatItCannotMend(String old, String replacement, String reason) throws IOException {
        assertThat(suggest(editedCnt(text -> text.replace(old, replacement)))).isOne();
        assertThat(complaints).contains(reason);
        assertThat(patch + complaints).doesNotContain(SECRET);
    }
}
