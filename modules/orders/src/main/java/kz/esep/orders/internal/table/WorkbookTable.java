package kz.esep.orders.internal.table;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import javax.xml.stream.XMLStreamException;
import kz.esep.core.model.Phrase;
import kz.esep.core.spi.Refusal;
import kz.esep.orders.internal.workbook.SheetHandler;
import kz.esep.orders.internal.workbook.Workbooks;
import org.jspecify.annotations.Nullable;

/** Finds the sheet of a workbook that has the orders: the chosen one, or else the one visible sheet with any. */
final class WorkbookTable {

    /** How well a sheet can stand for the table, worst first. All but the last end in an error. */
    private enum Fit {
        NO_HEADER,
        SOME_HEADINGS,
        HEADER_ALONE,
        ORDERS
    }

    private record Candidate(Grid grid, Fit fit, Optional<Refusal> pastLimit) {}

    private static final int SHEETS_SAMPLED = 50;
    private static final int ROWS_SAMPLED = 5;

    private final Map<String, List<TableRow>> headless = new LinkedHashMap<>();
    private final Headings headings;
    private final @Nullable String chosen;
    private final List<String> names = new ArrayList<>();
    private final List<String> withOrders = new ArrayList<>();
    private Candidate best = new Candidate(Grid.of(List.of()), Fit.NO_HEADER, Optional.empty());

    private WorkbookTable(Headings headings, @Nullable String chosen) {
        this.headings = headings;
        this.chosen = chosen;
    }

    static Grid read(byte[] bytes, boolean zipped, Headings headings, @Nullable String sheet) {
        var workbook = new WorkbookTable(headings, sheet);
        try {
            Workbooks.read(bytes, zipped, workbook::open);
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | XMLStreamException | RuntimeException damaged) {
            // The bytes are in memory, so no failure here is one of input and output.
            throw new Refusal(TableMessages.get(zipped ? "table.workbook" : "table.old-workbook"));
        }
        return workbook.result();
    }

    private @Nullable SheetHandler open(String name, boolean visible) {
        names.add(name);
        return (chosen == null ? visible : isChosen(name)) ? new SheetRows(name, this::consider) : null;
    }

    private boolean isChosen(String name) {
        return chosen != null && name.strip().equalsIgnoreCase(chosen.strip());
    }

    private void consider(SheetRows sheet) {
        Grid grid = sheet.grid();
        var candidate = new Candidate(grid, fit(grid.rows()), sheet.pastLimit());
        if (candidate.fit() == Fit.ORDERS) {
            withOrders.add(requireNonNull(grid.sheet()));
        } else if (candidate.fit() == Fit.NO_HEADER && headless.size() < SHEETS_SAMPLED) {
            headless.put(
                    requireNonNull(grid.sheet()),
                    grid.rows().stream().limit(ROWS_SAMPLED).toList());
        }
        best = best.grid().sheet() == null
                ? candidate
                : Collections.max(List.of(best, candidate), Comparator.comparing(Candidate::fit));
    }

    private Fit fit(List<TableRow> rows) {
        OptionalInt top = Header.find(rows, headings);
        if (top.isEmpty()) {
            return Fit.NO_HEADER;
        } else if (!headings.isOfOrders(rows.get(top.getAsInt()))) {
            return Fit.SOME_HEADINGS;
        }
        boolean alone = top.getAsInt() == rows.size() - 1
                && StrayOrders.above(top.getAsInt(), rows, headings).isEmpty();
        return alone ? Fit.HEADER_ALONE : Fit.ORDERS;
    }

    private Grid result() {
        if (chosen != null && names.stream().noneMatch(this::isChosen)) {
            throw new Refusal(TableMessages.get("table.no-sheet", chosen, (Phrase) any -> String.join(", ", names)));
        } else if (withOrders.size() > 1) {
            throw new Refusal(TableMessages.get("table.sheets", String.join(", ", withOrders)));
        }
        best.pastLimit().ifPresent(refusal -> {
            throw refusal;
        });
        return best.grid().beside(headless);
    }
}
