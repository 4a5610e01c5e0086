package example;

import java.io.IOException;
import java.nio.file.Path;
import kz.esep.kase.clearing.KaseClearing;
import kz.esep.kase.clearing.PendingPosition;
import kz.esep.test.bank.Report;
import kz.esep.test.bank.TestBank;

/** Reads the fields that a suggested patch has added, and a statement of a module that was added from a published XSD. */
public final class NewFields {
    private NewFields() {}

    public static void main(String[] arguments) throws IOException {
        Path file = Path.of(arguments[0]);
        var read = KaseClearing.TNF.read(file);
        System.out.println(read.findings());
        String number = read.orElseThrow().getRequisites().getNo();
        KaseClearing.TNF.rows(
                file,
                row -> row.find(PendingPosition.class)
                        .filter(position -> position.getFee() != null)
                        .ifPresent(position ->
                                System.out.println(number + " " + position.getFee() + " " + position.getNote() + " "
                                        + row.text("POSITION_TYPE").orElseThrow())));

        Report report = TestBank.BANK_STMT_01.read(Path.of(arguments[1])).orElseThrow();
        System.out.println(report.getPage().get(0).getEntry().get(0).getAmt().getValue() + " "
                + report.getHead().getMadeOffset());
    }
}
