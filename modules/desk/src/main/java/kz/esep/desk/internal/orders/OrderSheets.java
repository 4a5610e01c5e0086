package kz.esep.desk.internal.orders;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.OrderTerms.Cancelling;
import kz.esep.desk.internal.web.Fact;
import kz.esep.desk.internal.web.Page;
import kz.esep.desk.internal.web.Paging;
import kz.esep.export.support.Display;
import kz.esep.export.support.ShownTable;
import kz.esep.orders.Batch;

/** Spells orders for the review and the ledger. */
public final class OrderSheets {
    private OrderSheets() {}

    public static List<Fact> facts(Descriptor format, Map<String, String> order, Display display) {
        return format.singleFields().stream()
                .filter(field -> order.containsKey(field.name()))
                .map(field -> new Fact(display.of(field.title()), display.value(field, order.get(field.name()))))
                .toList();
    }

    /** Says the one of a message's four wordings that fits what a batch holds. */
    public static String say(Page page, String key, Batch batch) {
        int orders = batch.newOrders().orders().size();
        int cancellations = batch.cancellations().orders().size();
        String wording =
                cancellations > 0 ? (orders > 0 ? ".both" : ".cancellations") : (orders > 0 ? ".orders" : ".nothing");
        return page.say(key + wording, page.count(orders), page.count(cancellations));
    }

    /** Returns every value of some of a batch's orders. No one should have to scroll to an amount, or to what is cancelled. */
    public static ShownTable rows(Batch batch, Paging paging, Page page) {
        Cancelling cancelling = batch.format().terms().cancelling();
        String cancelled = cancelling == null ? null : cancelling.number();
        List<Field> units = units(batch.format());
        List<Field> used = batch.format().singleFields().stream()
                .filter(field ->
                        batch.orders().stream().anyMatch(order -> order.fields().containsKey(field.name())))
                .sorted(Comparator.comparing((Field field) -> !field.name().equals(cancelled))
                        .thenComparing(field -> !field.isAmount())
                        .thenComparing(field -> !units.contains(field)))
                .toList();
        Display display = page.display();
        return new ShownTable(
                Stream.concat(
                                Stream.of(new ShownTable.Heading(page.say("heading.file"), false)),
                                used.stream()
                                        .map(field -> new ShownTable.Heading(page.in(field.title()), field.isAmount())))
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

    /** Returns the fields that say what an order's amounts are of. */
    static List<Field> units(Descriptor format) {
        List<Field> fields = format.singleFields();
        List<String> names = fields.stream()
                .flatMap(amount -> Stream.ofNullable(amount.total()))
                .flatMap(total -> total.per().stream())
                .toList();
        return fields.stream().filter(field -> names.contains(field.name())).toList();
    }

    public static List<Fact> totals(Batch batch, Display display) {
        return totals(batch.format(), batch.totals(), display);
    }

    static List<Fact> totals(Descriptor format, List<Batch.Sum> sums, Display display) {
        List<Field> fields = format.singleFields();
        return sums.stream()
                .map(sum -> {
                    List<String> per = requireNonNull(sum.field().total()).per();
                    String what = IntStream.range(0, per.size())
                            .mapToObj(i -> fields.stream()
                                    .filter(field -> field.name().equals(per.get(i)))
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
}
