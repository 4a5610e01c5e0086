package kz.esep.orders.internal.table;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import kz.esep.core.Finding;
import kz.esep.core.model.Code;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Language;
import kz.esep.core.model.Severity;
import kz.esep.core.spi.Message;
import kz.esep.orders.internal.Proposal;

/** Fills orders from the cells of a row or a form, and checks the currencies of their amounts. */
final class OrderCells {

    /**
     * A cell and the field that it is for.
     *
     * @param currencies those that its column's heading names
     */
    record Entry(Field field, TableCell cell, List<String> currencies) {}

    private final Descriptor format;
    private final List<Field> fields;
    private final Language language;
    private final LocalDate today;
    private final List<Finding> findings;

    OrderCells(Descriptor format, Language language, LocalDate today, List<Finding> findings) {
        this.format = format;
        this.fields = format.singleFields();
        this.language = language;
        this.today = today;
        this.findings = findings;
    }

    void fill(Proposal order, List<Entry> entries) {
        for (Entry entry : entries) {
            put(
                    order,
                    entry,
                    entry.cell().inherited() && belongsToOneOrder(entry.field())
                            ? CellValue.refused("merged-cell")
                            : CellValue.read(entry.field(), entry.cell(), today));
        }
        entries.stream()
                .filter(entry -> entry.field().isAmount()
                        && order.fields().containsKey(entry.field().name()))
                .forEach(entry -> checkCurrency(order, entry));
    }

    /** A merged amount may be that of each order or of all together, and two orders cannot share a number. */
    private boolean belongsToOneOrder(Field field) {
        return field.type().kind().isNumber()
                || (format.numbering() != null
                        && field.name().equals(format.numbering().number()));
    }

    /** Gives the value to an order, or marks its field as unread, and adds any remark to the findings. */
    private void put(Proposal order, Entry entry, CellValue value) {
        if (value.text() == null) {
            order.fields().remove(entry.field().name());
            order.unread().add(entry.field().name());
        } else {
            order.fields().put(entry.field().name(), value.text());
        }
        if (value.remark() != null) {
            report(order, entry, value.text() == null ? Severity.ERROR : Severity.WARNING, value.remark());
        }
    }

    private void report(Proposal order, Entry entry, Severity severity, Message message) {
        findings.add(
                order.finding(severity, message, entry.field(), entry.cell().text(), language));
    }

    private void checkCurrency(Proposal order, Entry amount) {
        List<String> labels = ShownAmounts.labels(amount.cell().look().section());
        List<Map.Entry<String, String>> named = Stream.of(
                        AmountText.of(amount.cell().text()).currencies().stream()
                                .map(name -> Map.entry("text", name)),
                        labels.stream()
                                .flatMap(label -> CurrencyNames.namesIn(label).stream())
                                .map(name -> Map.entry("format", name)),
                        amount.currencies().stream().map(name -> Map.entry("heading", name)))
                .flatMap(names -> names)
                .toList();
        if (named.isEmpty() && labels.isEmpty()) {
            return;
        }
        List<Field> units = currencyFields(amount.field());
        Optional<String> currency = currency(order, units);
        if (currency.isEmpty() && units.stream().anyMatch(unit -> order.unread().contains(unit.name()))) {
            return;
        }
        for (Map.Entry<String, String> name : named) {
            if (currency.isEmpty() || !CurrencyNames.canMean(name.getValue(), currency.get())) {
                put(
                        order,
                        amount,
                        currency.isEmpty()
                                ? CellValue.refused("wrong-currency.none", name.getValue())
                                : CellValue.refused(
                                        "wrong-currency." + name.getKey(), name.getValue(), currency.get()));
                return;
            }
        }
        currency.ifPresent(code -> labels.stream()
                .filter(label -> !CurrencyNames.isKnown(label))
                .forEach(label -> report(
                        order, amount, Severity.WARNING, TableMessages.get("wrong-currency.unknown", label, code))));
    }

    /** Returns the fields that can hold an amount's currency: of those that it is added up by, or else of all. */
    private List<Field> currencyFields(Field amount) {
        List<String> per = amount.total() == null
                ? fields.stream().map(Field::name).toList()
                : amount.total().per();
        return fields.stream()
                .filter(field -> per.contains(field.name())
                        && Stream.concat(
                                        field.type().codes().stream().map(Code::value),
                                        field.type().suggestions().stream())
                                .allMatch(CurrencyNames::isCode))
                .toList();
    }

    private static Optional<String> currency(Proposal order, List<Field> units) {
        List<String> codes = units.stream()
                .map(unit -> unit.valueOf(order.fields().getOrDefault(unit.name(), unit.defaultValue())))
                .filter(Objects::nonNull)
                .filter(CurrencyNames::isCode)
                .distinct()
                .toList();
        return codes.size() == 1 ? Optional.of(codes.get(0)) : Optional.empty();
    }
}
