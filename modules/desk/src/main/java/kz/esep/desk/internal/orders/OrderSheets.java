package kz.esep.desk.internal.orders;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.desk.internal.web.Fact;
import kz.esep.desk.internal.web.Page;
import kz.esep.desk.internal.web.Paging;
import kz.esep.export.internal.print.Display;
import kz.esep.export.internal.print.Sheet;
import kz.esep.orders.Batch;
import kz.esep.orders.LedgerEntry;
import kz.esep.orders.internal.OrderFields;

/** Spells orders for the review and the ledger. */
public final class OrderSheets {
    private OrderSheets() {}

    public static List<Fact> facts(Descriptor format, Map<String, String> order, Display display) {
        return format.singleFields().stream()
                .filter(field -> order.containsKey(field.name()))
                .map(field -> new Fact(display.of(field.title()), display.value(field, order.get(field.name()))))
                .toList();
    }

    /** Returns every value of some of a batch's orders. Amounts come first, so that no one has to scroll to them. */
    public static Sheet rows(Batch batch, Paging paging, Page page) {
        List<Field> used = batch.format().singleFields().stream()
                .filter(field ->
                        batch.orders().stream().anyMatch(order -> order.fields().containsKey(field.name())))
                .sorted(Comparator.comparing(field -> !field.isAmount()))
                .toList();
        Display display = page.display();
        return new Sheet(
                Stream.concat(
                                Stream.of(new Sheet.Heading(page.say("heading.file"), false)),
                                used.stream().map(field -> new Sheet.Heading(page.in(field.title()), field.isAmount())))
                        .toList(),
                paging.of(batch.orders()).stream()
                        .map(order -> Stream.concat(
                                        Stream.of(String.valueOf(order.file().getFileName())),
                                        used.stream()
                                                .map(field -> display.value(
                                                        field, order.fields().get(field.name()))))
                                .toList())
                        .toList());
    }

    public static List<Fact> totals(Batch batch, Display display) {
        List<Field> fields = batch.format().singleFields();
        return batch.totals().stream()
                .map(sum -> {
                    List<String> per = requireNonNull(sum.field().total()).per();
                    String what = IntStream.range(0, per.size())
                            .mapToObj(i -> fields.stream()
                                    .filter(field ->
                                            field.name().equals(OrderFields.resolve(fields, per.get(i), sum.field())))
                                    .findFirst()
                                    .map(field -> display.value(field, sum.per().get(i)))
                                    .orElse(sum.per().get(i)))
                            .collect(joining(", "));
                    return new Fact(
                            display.of(sum.field().title()),
                            display.amount(sum.amount().toPlainString()) + " " + what);
                })
                .toList();
    }

    /** A ledger's summary starts with the amount. */
    public static String summary(LedgerEntry entry, Display display) {
        return Pattern.compile("^-?\\d+(\\.\\d+)?(?= |$)")
                .matcher(entry.summary())
                .replaceFirst(amount -> display.amount(amount.group()));
    }
}
