package kz.esep.orders;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Language;
import kz.esep.core.model.Trait;
import kz.esep.orders.internal.RegisterWorkbook;
import org.jspecify.annotations.Nullable;

/** Orders with their values, oldest first, and what they add up to. */
public record Register(List<Register.Line> lines) {
    /**
     * One order.
     *
     * @param format its format, or null if this program lacks that
     * @param fields its canonical texts by XML name, without the empty ones
     */
    public record Line(LedgerDetail order, @Nullable Descriptor format, Map<String, String> fields) {

        /** Returns the accounts that it names, in the order of the schema. */
        public Map<Field, String> accounts() {
            Map<Field, String> accounts = new LinkedHashMap<>();
            for (Field field : format == null ? List.<Field>of() : format.singleFields()) {
                if (field.is(Trait.ACCOUNT) && fields.containsKey(field.name())) {
                    accounts.put(field, fields.get(field.name()));
                }
            }
            return accounts;
        }

        /** Returns what it moves, which is nothing if it has no amount. */
        public List<Batch.Sum> amounts() {
            return format == null ? List.of() : batchOf(format, List.of(this)).totals();
        }

        /** Tells whether it counts in {@link Register#standing()}. */
        public boolean stands() {
            return isIn(OrderState::stands);
        }

        private boolean isIn(Predicate<OrderState> states) {
            return states.test(order.state()) && order.cancels() == null && order.cancelledBy() == null;
        }
    }

    /**
     * What the orders of one format add up to.
     *
     * @param orders how many they are
     * @param withoutAmount how many of them give no amount that could be added
     */
    public record Total(String format, int orders, int withoutAmount, List<Batch.Sum> sums) {}

    /** Copies the list. */
    public Register {
        lines = List.copyOf(lines);
    }

    /** Adds up the orders that are out, apart from rejected and cancelled ones and from the cancellations themselves. */
    public List<Total> standing() {
        return totals(OrderState::stands);
    }

    /** Adds up the orders that wait for approval, apart from cancellations. */
    public List<Total> waiting() {
        return totals(OrderState.WAITING::equals);
    }

    /** Returns the register as an XLSX workbook, with a sheet of orders and one of totals. */
    public byte[] xlsx(Locale locale) throws IOException {
        return new RegisterWorkbook(this, Language.of(locale)).toBytes();
    }

    private List<Total> totals(Predicate<OrderState> states) {
        Map<String, List<Line>> byFormat = new LinkedHashMap<>();
        lines.stream()
                .filter(line -> line.isIn(states))
                .forEach(line -> byFormat.computeIfAbsent(line.order().entry().format(), first -> new ArrayList<>())
                        .add(line));
        List<Total> totals = new ArrayList<>();
        byFormat.forEach((id, counted) -> {
            Descriptor format = counted.get(0).format();
            totals.add(new Total(
                    id,
                    counted.size(),
                    (int) counted.stream()
                            .filter(line -> line.amounts().isEmpty())
                            .count(),
                    format == null ? List.of() : batchOf(format, counted).totals()));
        });
        return totals;
    }

    private static Batch batchOf(Descriptor format, List<Line> lines) {
        return new Batch(
                format,
                lines.stream()
                        .map(line -> new Batch.Order(
                                line.order().entry().file(),
                                line.order().entry().number(),
                                line.fields()))
                        .toList());
    }
}
