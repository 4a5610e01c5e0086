package kz.esep.orders.internal.table;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.time.Clock;
import java.time.LocalDate;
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
import kz.esep.core.spi.Message;
import kz.esep.core.spi.Refusal;
import kz.esep.orders.internal.Proposal;

/** Turns a table into one proposed order for each row. */
public final class TableReader {
    private final Descriptor format;
    private final Grid grid;
    private final Language language;
    private final LocalDate today;
    private final List<Finding> findings;

    private TableReader(Descriptor format, Grid grid, Language language, LocalDate today, List<Finding> findings) {
        this.format = format;
        this.grid = grid;
        this.language = language;
        this.today = today;
        this.findings = findings;
    }

    /** Reads a table on the true day. */
    public static List<Proposal> read(
            Input table, TableChoice choice, Descriptor format, Language language, List<Finding> findings)
            throws IOException {
        return read(
                table, choice, format, language, format.now(Clock.systemUTC()).toLocalDate(), findings);
    }

    /** Returns the proposals, and adds to the findings what is wrong with the table or its cells. */
    public static List<Proposal> read(
            Input table,
            TableChoice choice,
            Descriptor format,
            Language language,
            LocalDate today,
            List<Finding> findings)
            throws IOException {
        try {
            var headings = new Headings(format, choice.ignoredColumns());
            return new TableReader(format, TableFiles.read(table, headings, choice.sheet()), language, today, findings)
                    .read(headings);
        } catch (Refusal refusal) {
            findings.add(refusal.toFinding(language));
            return List.of();
        }
    }

    private List<Proposal> read(Headings headings) {
        List<TableRow> rows = grid.rows();
        Phrase names = any -> format.singleFields().stream().map(Field::name).collect(joining(", "));
        int top = Header.find(rows, headings)
                .orElseThrow(() -> new Refusal(TableMessages.say("table.no-header", format.id(), names)));
        int headerRow = rows.get(top).number();
        var header = new Header(rows.get(top), format, headings);
        List<TableRow> strays = StrayOrders.above(top, rows, headings);
        strays.forEach(row -> report(blank(row, header), TableMessages.say("above-header", headerRow)));
        StrayOrders.continuations(top, grid, headings)
                .forEach(sheet ->
                        findings.add(TableMessages.say("table.headless", sheet).toFinding(Severity.ERROR, language)));
        List<TableRow> orders = rows.subList(top + 1, rows.size()).stream()
                .filter(row -> !row.cells().stream().allMatch(header::ignores))
                .toList();
        if (orders.isEmpty() && strays.isEmpty()) {
            report(new Header.Remark(Severity.ERROR, TableMessages.say("table.no-rows"), 0), headerRow);
            return List.of();
        }
        header.remarks().forEach(remark -> report(remark, headerRow));
        List<Proposal> proposals =
                orders.stream().flatMap(row -> propose(row, header).stream()).toList();
        for (int column : grid.hiddenColumns()) {
            header.field(column)
                    .filter(field -> proposals.stream()
                            .anyMatch(proposal -> proposal.fields().containsKey(field.name())))
                    .ifPresent(field -> report(
                            new Header.Remark(
                                    Severity.WARNING, TableMessages.say("hidden-column", field.label()), column),
                            headerRow));
        }
        return proposals;
    }

    private Proposal blank(TableRow row, Header header) {
        return new Proposal(
                row.number(), new HashMap<>(), header.columns(), new HashSet<>(header.lacking()), null, grid.sheet());
    }

    private Optional<Proposal> propose(TableRow row, Header header) {
        Proposal proposal = blank(row, header);
        Optional<Message> misfit = misfit(row, header);
        if (misfit.isPresent()) {
            report(proposal, misfit.get());
            return Optional.empty();
        }
        for (TableCell cell : row.cells()) {
            header.field(cell.column()).ifPresent(field -> fill(proposal, field, cell));
        }
        return Optional.of(proposal);
    }

    /** Returns why a row's cells cannot be trusted to stand under their headings. */
    private static Optional<Message> misfit(TableRow row, Header header) {
        if (row.hidden()) {
            return Optional.of(TableMessages.say("hidden-row"));
        } else if (row.width() < header.width()) {
            return Optional.of(TableMessages.say("row-shape.short", row.width(), header.width()));
        }
        return row.cells().stream()
                .filter(cell -> !header.ignores(cell) && (!header.names(cell.column()) || header.isStraddledBy(cell)))
                .findFirst()
                .map(cell -> TableMessages.say(
                        header.isStraddledBy(cell) ? "merged-cell.across" : "row-shape.long", cell.text()));
    }

    private void fill(Proposal proposal, Field field, TableCell cell) {
        CellValue value = cell.inherited() && belongsToOneOrder(field)
                ? CellValue.refused("merged-cell")
                : CellValue.read(field, cell, today);
        value.putInto(proposal, field, cell, language, findings);
    }

    /** A merged amount may be that of each order or of all together, and two orders cannot share a number. */
    private boolean belongsToOneOrder(Field field) {
        return field.type().kind().isNumber()
                || field.name().equals(requireNonNull(format.numbering()).number());
    }

    private void report(Proposal row, Message error) {
        findings.add(row.finding(Severity.ERROR, error, null, null, language));
    }

    private void report(Header.Remark remark, int row) {
        Finding finding = new Finding(
                remark.message().rule(),
                remark.severity(),
                row,
                remark.column(),
                "",
                null,
                null,
                Proposal.inSheet(grid.sheet(), remark.message()).in(language));
        findings.add(finding);
    }
}
