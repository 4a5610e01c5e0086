package kz.esep.behaviour;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Numbering;
import kz.esep.core.model.OrderTerms;
import kz.esep.owner.sample.Sample;
import kz.esep.owner.sample.Spellings;
import org.jspecify.annotations.Nullable;

/** Tables of one format's orders. Each differs from a valid row in one way, so that an error hides nothing else. */
final class TableCases {
    /** Ages at which a repeat is tried: today, tomorrow, about a week and a month, and next year. */
    private static final List<Integer> AGES = List.of(0, 1, 6, 7, 8, 30, 400);

    private final Descriptor format;
    private final Numbering numbering;
    private final Predicate<ComparedInput> isIssued;
    private final List<ComparedInput> cases = new ArrayList<>();

    private TableCases(Descriptor format, Predicate<ComparedInput> isIssued) {
        this.format = format;
        this.numbering = requireNonNull(format.numbering());
        this.isIssued = isIssued;
    }

    /** @param isIssued tells whether the release takes a table */
    static List<ComparedInput> of(Descriptor format, List<Sample> samples, Predicate<ComparedInput> isIssued) {
        var tables = new TableCases(format, isIssued);
        List<Map<String, String>> orders = new ArrayList<>();
        for (Sample sample : samples) {
            ComparedInput table = table(List.of(sample.singleValues()), sample.day(), null);
            tables.cases.add(table);
            if (sample.day().equals(DocumentCases.DAY) && isIssued.test(table)) {
                orders.add(sample.singleValues());
            }
        }
        tables.addSpellings(orders);
        tables.addRepeats(orders);
        return tables.cases.stream().distinct().toList();
    }

    /** Each field is varied in the first order that has it, since one may stand only beside a certain code. */
    private void addSpellings(List<Map<String, String>> orders) {
        for (Field field : format.singleFields()) {
            String name = field.name();
            orders.stream()
                    .filter(order -> !order.getOrDefault(name, "").isBlank())
                    .findFirst()
                    .ifPresent(order -> {
                        Stream.concat(Stream.of(order.get(name)), Spellings.known(format, field).stream())
                                .flatMap(plain -> Spellings.of(field, plain, DocumentCases.DAY).stream())
                                .forEach(text -> add(with(order, name, text)));
                        add(with(order, name, null));
                        Stream.concat(
                                        field.aliases().stream(),
                                        Stream.of(
                                                name.substring(name.lastIndexOf('/') + 1),
                                                name.toLowerCase(Locale.ROOT)))
                                .forEach(heading -> add(with(with(order, name, null), heading, order.get(name))));
                    });
        }
    }

    private void addRepeats(List<Map<String, String>> orders) {
        OrderTerms.Cancelling cancelling = format.terms().cancelling();
        Predicate<Map<String, String>> cancels = order -> cancelling != null
                && !order.getOrDefault(cancelling.number(), "").isBlank();
        orders.stream().filter(cancels).findFirst().ifPresent(order -> {
            Map<String, String> unnumbered = with(order, numbering.number(), null);
            cases.add(table(List.of(unnumbered), DocumentCases.DAY, table(List.of(order), DocumentCases.DAY, null)));
        });
        orders.stream()
                .filter(cancels.negate())
                .max(Comparator.comparingLong(TableCases::filled))
                .map(this::lasting)
                .ifPresent(order -> addRepeats(order, orders));
    }

    private void addRepeats(Map<String, String> order, List<Map<String, String>> others) {
        ComparedInput.Table first = table(List.of(with(order, numbering.issued(), null)), DocumentCases.DAY, null);
        Map<String, String> again = with(with(order, numbering.issued(), null), numbering.number(), null);
        Integer recurs = format.terms().sameness() == null
                ? null
                : format.terms().sameness().recurs();
        Stream.concat(AGES.stream(), Stream.ofNullable(recurs).flatMap(days -> Stream.of(days, days + 1)))
                .forEach(age -> {
                    cases.add(table(List.of(again), DocumentCases.DAY.plusDays(age), first));
                    cases.add(table(
                            List.of(with(again, numbering.number(), order.get(numbering.number()))),
                            DocumentCases.DAY.plusDays(age),
                            first));
                });
        for (Field field : format.singleFields()) {
            String name = field.name();
            Stream.concat(
                            others.stream().map(other -> other.getOrDefault(name, "")),
                            Spellings.known(format, field).stream())
                    .filter(text -> !text.strip()
                            .equalsIgnoreCase(again.getOrDefault(name, "").strip()))
                    .distinct()
                    .map(text -> with(again, name, text))
                    .filter(corrected -> isIssued.test(table(List.of(corrected), DocumentCases.DAY, null)))
                    .findFirst()
                    .ifPresent(corrected -> {
                        cases.add(table(List.of(corrected), DocumentCases.DAY, first));
                        cases.add(table(List.of(corrected), DocumentCases.DAY.plusDays(1), first));
                        cases.add(table(List.of(again, corrected), DocumentCases.DAY, null));
                    });
        }
    }

    /** Moves an order's dates far ahead if it may, so that it can still be issued a year later. */
    private Map<String, String> lasting(Map<String, String> order) {
        Map<String, String> later = new LinkedHashMap<>(order);
        format.singleFields().stream()
                .filter(field ->
                        field.type().kind() == Kind.DATE && !field.name().equals(numbering.issued()))
                .forEach(field -> later.computeIfPresent(
                        field.name(),
                        (name, old) -> DocumentCases.DAY.plusYears(3).toString()));
        return isIssued.test(table(List.of(later), DocumentCases.DAY, null)) ? later : order;
    }

    private void add(Map<String, String> row) {
        cases.add(table(List.of(row), DocumentCases.DAY, null));
    }

    private static long filled(Map<String, String> order) {
        return order.values().stream().filter(text -> !text.isBlank()).count();
    }

    private static Map<String, String> with(Map<String, String> row, String heading, @Nullable String text) {
        Map<String, String> changed = new LinkedHashMap<>(row);
        changed.compute(heading, (name, old) -> text);
        return changed;
    }

    private static ComparedInput.Table table(
            List<Map<String, String>> rows, LocalDate day, ComparedInput.@Nullable Table earlier) {
        List<String> header =
                rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        var text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(';')
                .lineDelimiter(LineDelimiter.LF)
                .build(text)) {
            csv.writeRecord(header);
            rows.forEach(row -> csv.writeRecord(
                    header.stream().map(name -> row.getOrDefault(name, "")).toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new ComparedInput.Table(text.toString(), day, earlier);
    }
}
