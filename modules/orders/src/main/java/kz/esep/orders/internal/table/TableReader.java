package kz.esep.orders.internal.table;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import kz.esep.core.Finding;
import kz.esep.core.Input;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Language;
import kz.esep.core.model.Phrase;
import kz.esep.core.model.Severity;
import kz.esep.core.spi.FirstBytes;
import kz.esep.core.spi.Message;
import kz.esep.core.spi.Refusal;
import kz.esep.orders.internal.Proposal;
import kz.esep.orders.internal.Say;

/** Turns a table into one proposed order for each row. */
public final class TableReader {
    private final Header header;
    private final Language language;
    private final List<Finding> findings;

    private TableReader(Header header, Language language, List<Finding> findings) {
        this.header = header;
        this.language = language;
        this.findings = findings;
    }

    /** Returns the proposals, and adds to the findings what is wrong with the table or its cells. */
    public static List<Proposal> read(Input table, Descriptor format, Language language, List<Finding> findings)
            throws IOException {
        try {
            var headings = new Headings(format);
            List<TableRow> rows = rows(table, headings);
            String names = format.singleFields().stream().map(Field::name).collect(joining(", "));
            int top = Header.find(rows, headings)
                    .orElseThrow(() -> new Refusal(Say.that("table.no-header", format.id(), (Phrase) any -> names)));
            if (top == rows.size() - 1) {
                throw new Refusal(Say.that("table.no-rows"), rows.get(top).number(), 0);
            }
            var reader = new TableReader(
                    new Header(rows.get(top), format, headings, language, findings), language, findings);
            return rows.subList(top + 1, rows.size()).stream()
                    .flatMap(row -> reader.propose(row).stream())
                    .toList();
        } catch (Refusal refusal) {
            findings.add(refusal.toFinding(language));
            return List.of();
        }
    }

    private static List<TableRow> rows(Input table, Headings headings) throws IOException {
        byte[] bytes;
        try (InputStream in = table.open()) {
            bytes = in.readNBytes(TableLimits.FILE_BYTES + 1);
        }
        if (bytes.length > TableLimits.FILE_BYTES) {
            throw new Refusal(Say.that("limit.file", TableLimits.FILE_BYTES >> 20));
        }
        FirstBytes first = FirstBytes.of(bytes);
        if (first.startsWith("PK\3\4")) {
            return WorkbookTable.read(bytes, headings);
        }
        first.describeUnlessText().ifPresent(description -> {
            throw new Refusal(description);
        });
        return first.startsWith("[") || first.startsWith("{") ? JsonTable.read(bytes) : CsvTable.read(bytes, headings);
    }

    private Optional<Proposal> propose(TableRow row) {
        var proposal =
                new Proposal(row.number(), new HashMap<>(), header.columns(), new HashSet<>(header.lacking()), null);
        Optional<Message> misfit = misfit(row);
        if (misfit.isPresent()) {
            findings.add(proposal.finding(Severity.ERROR, misfit.get(), null, null, language));
            return Optional.empty();
        }
        for (TableCell cell : row.cells()) {
            header.field(cell.column()).ifPresent(field -> fill(proposal, field, cell));
        }
        return Optional.of(proposal);
    }

    /** Returns why a row's cells cannot be trusted to stand under their headings. */
    private Optional<Message> misfit(TableRow row) {
        if (row.hidden()) {
            return Optional.of(Say.that("hidden-row"));
        } else if (row.width() < header.width()) {
            return Optional.of(Say.that("row-shape.short", row.width(), header.width()));
        }
        return row.cells().stream()
                .filter(cell -> !header.names(cell.column()))
                .findFirst()
                .map(cell -> Say.that("row-shape.long", cell.text()));
    }

    private void fill(Proposal proposal, Field field, TableCell cell) {
        CellValue value = CellValue.read(field, cell);
        if (value.text() == null) {
            proposal.unread().add(field.name());
        } else {
            proposal.fields().put(field.name(), value.text());
        }
        if (value.remark() != null) {
            findings.add(proposal.finding(
                    value.text() == null ? Severity.ERROR : Severity.WARNING,
                    value.remark(),
                    field,
                    cell.text(),
                    language));
        }
    }
}
