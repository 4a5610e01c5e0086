package kz.esep.owner;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import kz.esep.core.DocumentHandler;
import kz.esep.core.Format;
import kz.esep.core.Formats;
import kz.esep.core.Input;
import kz.esep.core.Node;
import kz.esep.generator.schema.ExampleCheck;
import kz.esep.generator.schema.SchemaModule;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.SAXException;

@Execution(ExecutionMode.CONCURRENT)
class SuggestCommandTest {
    private static final String ALL_FORMATS = "all-formats";
    private static final String SECRET = "Құпия клиент 7731";
    private static final List<String> VALUES = List.of(
            SECRET,
            SECRET.repeat(9),
            "007731",
            "7731",
            "0",
            "12.35",
            "-7731.125",
            "+7731",
            "1.10",
            "7731,5",
            "20240614",
            "2024-06-14",
            "2024-06-14T11:05:00.250",
            "14.06.2024",
            "11:05:00",
            "");

    @TempDir
    Path root;

    private String patch;
    private String complaints;

    @BeforeEach
    void copyTheSchemas(TestInfo test) throws IOException {
        if (test.getTags().contains(ALL_FORMATS)) {
            Checkouts.copyTo(root);
        } else {
            Checkouts.copyFourReportsTo(root);
        }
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
        int status = Main.run(
                new Checkout(root),
                new PrintWriter(out, true),
                new PrintWriter(err, true),
                OutputStream.nullOutputStream(),
                arguments);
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

    /** Returns an example with additions. The seed chooses their names and places, and the day their values and numbers. */
    private String withAdditions(String name, long seed, Random day, List<String> written) throws IOException {
        var places = new Random(seed);
        String text = Files.readString(example(name));
        for (int i = 0; i < 6; i++) {
            List<MatchResult> tags = Pattern.compile("<(?!FEE)([A-Z]\\w*)([^<>]*?)(/?)>")
                    .matcher(text)
                    .results()
                    .toList();
            MatchResult tag = tags.get(places.nextInt(tags.size()));
            int form = places.nextInt(3);
            var added = new StringBuilder(form == 0 ? "" : ">");
            for (int times = form == 0 || tag.group(1).equals("KASE_DOC") ? 1 : 1 + day.nextInt(2);
                    times > 0;
                    times--) {
                String value = VALUES.get(day.nextInt(VALUES.size()));
                if (!value.isEmpty()) {
                    written.add("NEW" + i + "=" + value);
                }
                added.append(List.of(" NEW%1$s=\"%2$s\">", "<new%1$s>%2$s</new%1$s>", "<FEE%1$s New%1$s=\"%2$s\"/>")
                        .get(form)
                        .formatted(i, value));
            }
            text = text.substring(0, tag.start()) + "<" + tag.group(1) + tag.group(2) + added
                    + (tag.group(3).isEmpty() ? "" : "</" + tag.group(1) + ">") + text.substring(tag.end());
        }
        return text;
    }

    private Format<?> format(String name) throws IOException {
        return SchemaModule.read(root.resolve("schemas"), "kase-clearing").documents().stream()
                .filter(document -> document.file().endsWith(name + ".xsd"))
                .<Format<?>>map(document -> ExampleCheck.format(document, List.of()))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the place of the main table's rows, and the field of each column by its name. */
    private static List<String> mainTable(Format<?> format, Path report) throws IOException {
        List<String> facts = new ArrayList<>();
        Formats.of(List.of(format)).tables(Input.of(report), tables -> {
            facts.add(tables.main().place().path());
            tables.main().columns().stream()
                    .filter(column -> !column.isLink())
                    .forEach(column ->
                            facts.add(column.name() + " " + column.place().path()));
            return List.of(record -> {});
        });
        return facts;
    }

    private static List<String> newValues(Format<?> format, Path report) throws IOException {
        List<String> read = new ArrayList<>();
        var handler = new DocumentHandler() {
            @Override
            public void close(Node node) {
                for (int i = 0; i < node.block().fields().size(); i++) {
                    String name = node.block().fields().get(i).name().toUpperCase(Locale.ROOT);
                    String value = node.text(i);
                    if (name.startsWith("NEW") && value != null && !value.isEmpty()) {
                        read.add(name + "=" + value);
                    }
                }
            }
        };
        assertThat(format.stream(Input.of(report), handler).findings()).isEmpty();
        return read;
    }

    @Tag(ALL_FORMATS)
    @ParameterizedTest
    @CsvSource({"cnt, 1", "cnt, 2", "tnf, 3", "mrc, 4", "rfn, 5", "tnt-ses1-fin, 6", "tnt-ses2-pre, 7"})
    void afterRandomAdditionsThePatchAppliesAndTheNextDayPassesUnchanged(String name, long seed)
            throws IOException, InterruptedException, SAXException {
        Path report = Files.writeString(
                root.resolve("report.xml"), withAdditions(name, seed, new Random(seed), new ArrayList<>()));
        Format<?> released = format(name);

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
        assertThat(run("check")).as(patch).isZero();
        Format<?> patched = format(name);
        assertThat(mainTable(patched, example(name))).containsSubsequence(mainTable(released, example(name)));
        var values = new Random(-seed);
        for (int day = 0; day < 20; day++) {
            List<String> written = new ArrayList<>();
            Path next = Files.writeString(root.resolve("next.xml"), withAdditions(name, seed, values, written));
            assertThat(newValues(patched, next)).containsExactlyInAnyOrderElementsOf(written);
        }
        assertThat(suggest(report, example(name))).isZero();
        assertThat(patch).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "BUY_SELL=\"B\"|BUY_SELL=\"X\"|<xs:enumeration value=\"X\">",
                "BUY_SELL=|ACC_INT=\"0\" BUY_SELL=|xs:decimal with totalDigits 24 and fractionDigits 6",
                "BUY_SELL=|SETTLE_CODE2=\"Y\" BUY_SELL=|name=\"SETTLE_CODE2\"",
                "BUY_SELL=|DUE=\"14.06.2024\" BUY_SELL=|may be meant: xs:date with the e:spelling dd.MM.yyyy",
                "BUY_SELL=|CURRENCY_ID=\"USD\" BUY_SELL=|per=\"CURRENCY/CURRENCY_ID BUY_SELL\"",
                "FIRM_NAME=|AMOUNT=\"1.00\" FIRM_NAME=|<e:traits>qualified</e:traits>",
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

    @Tag(ALL_FORMATS)
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "FIRM=\"ALTYN\"|FIRM=\"ALTYN67890123\"|<xs:maxLength value=\"32\"/>",
                "TRADEDATE=\"2024-06-12\"|TRADEDATE=\"13/06/2024\"|<e:spelling pattern=\"d/M/yyyy\"/>",
                "TRADEDATE=\"2024-06-12\"|TRADEDATE=\"20240612\"|<e:spelling pattern=\"yyyyMMdd\"/>"
            })
    void widensATypeThatOtherFormatsShare(String old, String replacement, String added)
            throws IOException, InterruptedException {
        widensWhatDoesNotFit(old, replacement, added);
    }

    @Test
    void editsAnXsdWithAByteOrderMarkAndWindowsLineEnds() throws IOException, InterruptedException {
        Path xsd = root.resolve("schemas/kase-clearing/cnt.xsd");
        Files.writeString(xsd, "\uFEFF" + Files.readString(xsd).replace("\n", "\r\n"));
        assertThat(suggest(editedCnt(text -> text.replace("BUY_SELL=", "NOTE='x' BUY_SELL="))))
                .as(complaints)
                .isZero();
        apply();
        assertThat(Files.readString(xsd)).contains("<xs:attribute name=\"NOTE\">\r\n");
    }

    @Test
    void aKnownElementThatIsSkippedIsNotTakenForANewOne() throws IOException {
        assertThat(suggest(editedCnt(text -> text.replaceFirst("(?s)<CNT.*</CNT>", "$0$0"))))
                .isOne();
        assertThat(complaints).contains("SECOND-DOCUMENT");
        assertThat(patch).isEmpty();
    }

    @Test
    void leavesOutWhatWouldNotBuildAndKeepsTheRest() throws IOException, InterruptedException {
        Path report = editedCnt(text -> text.replace("BUY_SELL=\"B\"", "NOTE=\"x\" BUY_SELL=\"A-1\"")
                .replace("BUY_SELL=\"S\"", "BUY_SELL=\"A_1\""));
        assertThat(suggest(report)).isOne();
        assertThat(complaints).contains("is left for you to add");
        assertThat(patch).contains("name=\"NOTE\"");
        apply();
        assertThat(run("check")).as(patch).isZero();
    }

    @Test
    void oneNewNameInTwoLetterCasesIsNotSplitOverTwoColumns() throws IOException {
        Path report = Files.writeString(
                root.resolve("report.xml"),
                Files.readString(example("cnt"))
                        .replaceFirst("(?s)<RECORDS (.*?)<RECORDS ", "<RECORDS Fee='1' $1<RECORDS FEE='2' "));
        assertThat(suggest(report)).isOne();
        assertThat(complaints).contains("Fee and FEE look like one new name");
        assertThat(patch).isEmpty();
    }

    @Test
    void bothOrdersOfDayAndMonthAreNeverAddedToOneType() throws IOException {
        Path reports = Files.createDirectory(root.resolve("reports"));
        for (String[] spelt : new String[][] {{"tnf", "06/18/2024"}, {"rfn", "27/05/2024"}}) {
            Files.writeString(
                    reports.resolve(spelt[0] + ".xml"),
                    Files.readString(example(spelt[0])).replaceAll("\\d{4}-\\d\\d-\\d\\d", spelt[1]));
        }
        assertThat(suggest(reports)).isOne();
        assertThat(complaints).contains("would read two ways");
        assertThat(patch).doesNotContain("d/M/yyyy\"", "M/d/yyyy\"");
    }

    @Test
    void aBlockInThePlaceOfTheOneWithTheSumsIsLeftToTheOwner() throws IOException {
        Path report = Files.writeString(
                root.resolve("report.xml"),
                Files.readString(example("mrc")).replaceAll("<MARGIN MARGINCALL", "<CALL SUM"));
        assertThat(suggest(report)).isOne();
        assertThat(complaints).contains("CALL looks like the block MARGIN");
    }

    @Test
    void aNewHeaderDoesNotMakeAPathAnotherField() throws IOException {
        Path report = Files.writeString(
                root.resolve("report.xml"),
                Files.readString(example("cnt"))
                        .replace("<CNT", "<HEAD NO='1'/><CNT")
                        .replace("<RECORDS ", "<RECORDS CURRENCY_ID='KZT' "));
        assertThat(suggest(report)).as(complaints).isZero();
    }

    @Test
    void aNewListLeavesTheMainTableAsItWas() throws IOException, InterruptedException {
        Path report = Files.writeString(
                root.resolve("report.xml"),
                Files.readString(example("tnf"))
                        .replaceFirst("(<RECORDS[^>]*)/>", "$1><FEE SUM='1'/>\n<FEE SUM='2'/></RECORDS>"));
        List<String> before = mainTable(format("tnf"), report);
        assertThat(suggest(report)).as(complaints).isZero();
        apply();
        assertThat(mainTable(format("tnf"), report)).isEqualTo(before);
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
                "(<RECORDS[^>]*>)|$1<AMOUNT>1.00</AMOUNT>|looks like its field AMOUNT",
                "<SETTLE |'<SETTLEMENT '|<e:alias name=\"SETTLEMENT\"/> to the xs:appinfo of the block SETTLE",
                "<SETTLE |'<PAID '|<e:alias name=\"PAID\"/> to the xs:appinfo of the block SETTLE",
                "RECORDS|DEAL|<e:alias name=\"DEAL\"/> to the xs:appinfo of the block RECORDS",
                "CURRENCY_NAME|CUR_NAME|<e:alias name=\"CUR_NAME\"/> to the xs:appinfo of the field CURRENCY_NAME",
                "AMOUNT=|SUM=|<e:alias name=\"SUM\"/> to the xs:appinfo of the field AMOUNT",
                "BUY_SELL=\"S\"|BUY_SELL=\"Sell\"|<e:alias name=\"Sell\"/> to the xs:appinfo of the code S"
            })
    void declaresNoKnownPartAtAnotherPlaceOrUnderAnotherName(String regex, String replacement, String reason)
            throws IOException {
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
