package kz.esep.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import kz.esep.core.Rendered;
import kz.esep.core.support.Texts;
import kz.esep.kase.derivatives.KaseDerivatives;
import kz.esep.kase.derivatives.MoneyTransfer;

/** Makes valid, seeded inputs of any size. */
final class Inputs {
    static final Path ROOT = Path.of(System.getProperty("esep.root", "."));
    static final Path CNT_XSD = ROOT.resolve("schemas/kase-clearing/cnt.xsd");
    static final Path XML24_XSD = ROOT.resolve("schemas/kase-derivatives/xml24.xsd");

    private static final int SECURITIES = 50;

    private Inputs() {}

    static void writeTrades(int trades, OutputStream target) throws IOException {
        String[] parts =
                Texts.ofResource(Inputs.class.getResourceAsStream("cnt.txt")).split("--\n", -1);
        var random = new Random(1);
        var out = new BufferedWriter(new OutputStreamWriter(target, UTF_8));
        long number = 4_100_000_000L;
        out.write(parts[0]);
        for (int security = 0; security < SECURITIES; security++) {
            out.write(String.format(Locale.ROOT, parts[1], security));
            for (int trade = security; trade < trades; trade += SECURITIES) {
                number += random.nextInt(1, 41);
                BigDecimal price = BigDecimal.valueOf(random.nextInt(100, 5_000_000), 2);
                int quantity = random.nextInt(1, 20_000);
                out.write(String.format(
                        Locale.ROOT,
                        parts[2],
                        number,
                        random.nextInt(10, 13),
                        random.nextBoolean() ? "B" : "S",
                        price.setScale(6),
                        quantity,
                        price.multiply(BigDecimal.valueOf(quantity)),
                        random.nextInt(10),
                        random.nextInt(60),
                        random.nextInt(1, 3)));
            }
            out.write(parts[3]);
        }
        out.write(parts[4]);
        out.flush();
    }

    static Path trades(int trades, Path folder) throws IOException {
        Path file = folder.resolve("cnt-" + trades + ".xml");
        try (OutputStream out = Files.newOutputStream(file)) {
            writeTrades(trades, out);
        }
        return file;
    }

    static MoneyTransfer order() throws IOException {
        return KaseDerivatives.XML24
                .read(XML24_XSD.resolveSibling("examples/XML24ALTYN36.xml"))
                .orElseThrow();
    }

    static Path orders(int count, Path parent) throws IOException {
        Path folder = Files.createDirectories(parent.resolve("orders"));
        MoneyTransfer order = order();
        for (int number = 1; number <= count; number++) {
            Rendered file = KaseDerivatives.XML24
                    .render(order.withNumber(number).withAmount(BigDecimal.valueOf(number)))
                    .orElseThrow();
            Files.write(folder.resolve(file.fileName()), file.bytes());
        }
        return folder;
    }
}
