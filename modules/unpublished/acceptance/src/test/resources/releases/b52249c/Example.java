package example;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Set;
import kz.esep.core.Input;
import kz.esep.core.Result;
import kz.esep.core.Validation;
import kz.esep.kase.clearing.CntReport;
import kz.esep.kase.clearing.CntSecurity;
import kz.esep.kase.clearing.KaseClearing;
import kz.esep.kase.clearing.Trade;
import kz.esep.kase.derivatives.KaseDerivatives;
import kz.esep.kase.derivatives.MoneyTransfer;

/** The program that the README shows. It is built against the published jars alone. */
public final class Example {
    private Example() {}

    public static void main(String[] arguments) throws IOException {
        Path report = Path.of(arguments[0]);
        Path outbox = Path.of(arguments[1]);

        Result<CntReport> result = KaseClearing.CNT.read(report);
        result.findings().forEach(System.err::println);
        System.out.println(result.orElseThrow().getFirms().get(0).getName());

        // Or stream it, in constant memory.
        Validation streamed = KaseClearing.CNT.rows(Input.of(report), Set.of(Trade.class), row -> {
            String isin = row.get(CntSecurity.class).getIsin();
            System.out.println(isin + " " + row.get(Trade.class).getAmount());
        });
        streamed.orElseThrow();

        var order = new MoneyTransfer()
                .withNumber(36)
                .withDateTime(LocalDateTime.now(ZoneId.of("Asia/Almaty")))
                .withFirmCode("ALTYN")
                .withCurrency("KZT")
                .withAmount(new BigDecimal("1221.00"))
                .withAccountType("DVOWN")
                .withTrader("Әбенов Қайрат Нұрланұлы");
        Path file = KaseDerivatives.XML24.writeTo(outbox, order); // checked, named, encoded, atomic
        System.out.println(file.getFileName());
    }
}
