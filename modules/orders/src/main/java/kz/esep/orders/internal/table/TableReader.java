package kz.esep.orders.internal.table;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
import kz.esep.orders.internal.workbook.CellAppearance.Mark;

/** Turns a table into one proposed order for each row. */
public final class TableReader {
    private final Descriptor format;
    private final Grid grid;
    private final Language language;
    private final OrderCells cells;
    private final Set<String> columnWarnings = new HashSet<>();
    private final List<Finding> findings;

    private TableReader(Descriptor format, Grid grid, Language language, LocalDate today, List<Finding> findings) {
        this.format = format;
        this.grid = grid;
        this.language = language;
        this.cells = new OrderCells(format, language, today, findings);
        this.findings = findings;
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
                .orElseThrow(() -> new Refusal(TableMessages.get("table.no-header", format.id(), names)));
        int headerRow = rows.get(top).number();
        var header = new Header(rows.get(top), format, headings);
        List<TableRow> strays = StrayOrders.above(top, rows, headings);
        strays.forEach(row -> report(blank(row, header), TableMessages.get("above-header", headerRow)));
        StrayOrders.continuations(top, grid, headings)
                .forEach(sheet ->
                        findings.add(TableMessages.get("table.headless", sheet).toFinding(Severity.ERROR, language)));
        List<TableRow> orders = rows.subList(top + 1, rows.size()).stream()
                .filter(row -> !row.cells().stream().allMatch(header::ignores))
                .toList();
        if (orders.isEmpty() && strays.isEmpty()) {
            report(new Header.Remark(Severity.ERROR, TableMessages.get("table.no-rows"), 0), headerRow);
            return List.of();
        }
        header.remarks().forEach(remark -> report(remark, headerRow));
        var totals = new TotalsRows(format, header);
        List<Proposal> proposals = orders.stream()
                .flatMap(row -> propose(row, header, totals).stream())
                .toList();
        for (int column : grid.hiddenColumns()) {
            header.field(column)
                    .filter(field -> proposals.stream()
                            .anyMatch(proposal -> proposal.fields().containsKey(field.name())))
                    .ifPresent(field -> report(
                            new Header.Remark(
                                    Severity.WARNING, TableMessages.get("hidden-column", field.label()), column),
                            headerRow));
        }
        return proposals;
    }

    private Proposal blank(TableRow row, Header header) {
        return new Proposal(
                row.number(), new HashMap<>(), header.columns(), new HashSet<>(header.lacking()), null, grid.sheet());
    }

    private Optional<Proposal> propose(TableRow row, Header header, TotalsRows totals) {
        Proposal proposal = blank(row, header);
        Optional<Message> misfit =
                totals.isTotals(row) ? Optional.of(TableMessages.get("totals-row")) : misfit(row, header);
        if (misfit.isPresent()) {
            report(proposal, misfit.get());
            return Optional.empty();
        }
        List<OrderCells.Entry> entries = row.cells().stream()
                .flatMap(cell -> header
                        .field(cell.column())
                        .map(field -> new OrderCells.Entry(field, cell, header.currencies(cell.column())))
                        .stream())
                .toList();
        cells.fill(proposal, entries);
        for (OrderCells.Entry entry : entries) {
            warnOncePerColumn(proposal, entry, Mark.CONDITIONAL, "conditional-format");
            warnOncePerColumn(proposal, entry, Mark.MANUAL, "stale-formula.manual");
            // Excel marks TODAY() and NOW() so, and every date that is counted from them.
            if (!entry.field().type().kind().isTemporal()) {
                warnOncePerColumn(proposal, entry, Mark.VOLATILE, "stale-formula.volatile");
            }
        }
        row.cells().stream()
                .filter(cell -> header.ignores(cell) && cell.look().has(Mark.STRUCK))
                .findFirst()
                .ifPresent(cell -> findings.add(proposal.finding(
                        Severity.WARNING, TableMessages.get("struck.ignored", cell.text()), null, null, language)));
        return Optional.of(proposal);
    }

    private void warnOncePerColumn(Proposal row, OrderCells.Entry entry, Mark mark, String key) {
        if (entry.cell().look().has(mark)
                && columnWarnings.add(key + entry.cell().column())) {
            findings.add(row.finding(Severity.WARNING, TableMessages.get(key), entry.field(), null, language));
        }
    }

    /** Returns why a row may not be meant, or its cells cannot be trusted to stand under their headings. */
    private static Optional<Message> misfit(TableRow row, Header header) {
        if (row.hidden()) {
            return Optional.of(TableMessages.get("hidden-row"));
        } else if (row.cells().size() > 1
                && row.cells().stream()
                        .allMatch(cell -> header.ignores(cell) || cell.look().has(Mark.STRUCK))) {
            return Optional.of(TableMessages.get("struck.row"));
        } else if (row.width() < header.width()) {
            return Optional.of(TableMessages.get("row-shape.short", row.width(), header.width()));
        }
        return row.cells().stream()
                .filter(cell -> !header.ignores(cell) && (!header.names(cell.column()) || header.isStraddledBy(cell)))
                .findFirst()
                .map(cell -> TableMessages.get(
                        header.isStraddledBy(cell) ? "merged-cell.across" : "row-shape.long", cell.text()));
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
