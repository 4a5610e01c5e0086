package example;

import java.io.IOException;
import java.nio.file.Path;
import kz.esep.test.bank.Report;
import kz.esep.test.bank.TestBank;

/** Reads a statement with the jar of a module that was added from a published XSD. */
public final class ReadStatement {
    private ReadStatement() {}

    public static void main(String[] arguments) throws IOException {
        Report report = TestBank.BANK_STMT_01.read(Path.of(arguments[0])).orElseThrow();
        System.out.println(report.getPage().get(0).getEntry().get(0).getAmt().getValue());
        System.out.println(report.getHead().getMadeOffset());
    }
}
