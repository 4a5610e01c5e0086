package kz.esep.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import kz.esep.core.spi.Message;
import kz.esep.orders.Batch;
import kz.esep.orders.LedgerEntry;
import kz.esep.orders.NewAccount;

/** Prints the orders of a batch, and their totals. */
record BatchText(Session session, Batch batch) {
    /** Prints a line for each order, and if asked one more with all its values. */
    void print(boolean withValues) throws IOException {
        Console console = session.console();
        for (Batch.Order order : batch.orders()) {
            console.println(order.file() + "  " + sums(new Batch(batch.format(), List.of(order))));
            if (withValues) {
                console.println("  "
                        + order.fields().entrySet().stream()
                                .map(field -> field.getKey() + "=" + whole(field.getValue()))
                                .collect(joining("  ")));
            }
        }
        for (Batch.LeftOut row : batch.leftOut()) {
            LedgerEntry earlier = row.earlier();
            console.println(session.say(
                    earlier.written() || batch.waiting() == null ? "left-out" : "left-out.waiting",
                    row.row(),
                    earlier.fileName(),
                    earlier.day(),
                    earlier.summary()));
        }
        for (String total : totals()) {
            console.println(total);
        }
    }

    /** A cancellation is never added to what it takes back. */
    List<String> totals() {
        boolean mixed = !batch.newOrders().orders().isEmpty();
        return Stream.concat(
                        batch.newOrders().totals().stream().map(sum -> session.say("total", describe(sum))),
                        batch.cancellations().totals().stream()
                                .map(sum -> session.say(
                                        mixed || batch.waiting() != null ? "total.cancelled" : "total", describe(sum))))
                .toList();
    }

    void printNotes(List<NewAccount> accounts) throws IOException {
        for (NewAccount account : accounts) {
            session.console().println("note: " + account.note().in(session.language()));
        }
    }

    /** Invisible characters are spelt out, and nothing is cut off. */
    private static String whole(String value) {
        return value.codePoints()
                .mapToObj(Character::toString)
                .map(Message::excerpt)
                .collect(joining());
    }

    private static String sums(Batch orders) {
        return orders.totals().stream().map(BatchText::describe).collect(joining("; "));
    }

    private static String describe(Batch.Sum sum) {
        return sum.amount().toPlainString() + " " + String.join(" ", sum.per());
    }
}
