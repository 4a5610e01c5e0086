package kz.esep.constructs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import kz.esep.core.Format;
import kz.esep.core.Input;
import kz.esep.export.Export;
import kz.esep.testkit.Sample;
import kz.esep.testkit.Xml;

/** An invented schema with its example. */
record Fixture(Format<?> format, String xsdName, String exampleName) {
    private static final Path FOLDER = Path.of("src/test/schemas/constructs");

    static final Fixture STATEMENT = new Fixture(Constructs.BANK_STMT_01, "bank.stmt.01.xsd", "statement.xml");
    static final Fixture TRADES = new Fixture(Constructs.TRADES, "trades.xsd", "trades.xml");
    static final Fixture FEES = new Fixture(Constructs.FEES, "fees.xsd", "fees.xml");
    static final Fixture JOURNAL = new Fixture(Constructs.JOURNAL, "journal.xsd", "journal.xml");
    static final Fixture PAYMENT = new Fixture(Constructs.PAY, "payment.xsd", "ALTYN-1.xml");

    static final Fixture TOTALS = new Fixture(Constructs.TOTALS, "totals.xsd", "totals.xml");

    static Stream<Fixture> all() {
        return Stream.of(STATEMENT, TRADES, FEES, JOURNAL, PAYMENT, TOTALS);
    }

    static byte[] convert(Export export, Input input) throws IOException {
        var out = new ByteArrayOutputStream();
        export.convert(input, out).orElseThrow();
        return out.toByteArray();
    }

    static String text(Export export, Sample sample) throws IOException {
        return new String(convert(export, sample.input()), UTF_8);
    }

    Path xsd() {
        return FOLDER.resolve(xsdName).toAbsolutePath();
    }

    Sample example() throws IOException {
        return new Sample(
                exampleName, Files.readString(FOLDER.resolve("examples").resolve(exampleName)));
    }

    Optional<String> complaint(byte[] document) throws IOException {
        return Xml.complaint(xsd().toUri().toURL(), document);
    }

    @Override
    public String toString() {
        return exampleName;
    }
}
