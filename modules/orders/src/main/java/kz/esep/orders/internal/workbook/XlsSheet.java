package kz.esep.orders.internal.workbook;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kz.esep.core.spi.Refusal;
import kz.esep.orders.internal.table.TableMessages;
import kz.esep.orders.internal.workbook.CellAppearance.Mark;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.CFHeaderRecord;
import org.apache.poi.hssf.record.CFRuleRecord;
import org.apache.poi.hssf.record.CalcModeRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.ColumnInfoRecord;
import org.apache.poi.hssf.record.DefaultColWidthRecord;
import org.apache.poi.hssf.record.DefaultRowHeightRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordFactory;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.SaveRecalcRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.UncalcedRecord;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AreaPtg;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Reads one sheet of an XLS file. */
final class XlsSheet implements XlsRecords.Visitor {
    /** A cell with rich text in it, which POI does not read. */
    private static final short RSTRING = 0x00D6;

    private static final double WIDTH_OF_A_CHARACTER = 256;
    private static final int LAST_COLUMN = 255;
    private static final int HIDES_ROWS = 2;

    private final SheetHandler handler;
    private final SSTRecord texts;
    private final CellStyles styles;
    private final Set<CellAddress> formulasWithoutText = new LinkedHashSet<>();
    private final BitSet describedRows = new BitSet();
    private List<CellRangeAddress> conditionalRanges = List.of();
    private @Nullable FormulaRecord lastFormula;
    private boolean calculated;
    private boolean stale;
    private boolean manual;
    private boolean calculatesOnSaving = true;
    private boolean hidesOtherRows;

    XlsSheet(SheetHandler handler, SSTRecord texts, CellStyles styles, boolean calculated, boolean stale) {
        this.handler = handler;
        this.texts = texts;
        this.styles = styles;
        this.calculated = calculated;
        this.stale = stale;
    }

    @Override
    public void visit(RecordInputStream record) {
        if (!handler.isFull()) {
            visitCell(record);
            visitLayout(record);
        }
    }

    /** Some programs save empty text for every formula. It counts only where something shows a calculation. */
    void end() {
        Set<Mark> doubts = FormulaResults.doubts(stale, manual, calculatesOnSaving);
        if (!calculated || doubts.contains(Mark.STALE)) {
            formulasWithoutText.forEach(cell -> handler.cell(
                    cell.getRow(), cell.getColumn(), new CellContent.Uncalculated(), CellAppearance.PLAIN));
        }
        handler.end(doubts);
    }

    private void visitCell(RecordInputStream record) {
        switch (record.getSid()) {
            case LabelSSTRecord.sid -> {
                var label = new LabelSSTRecord(record);
                UnicodeString text = texts.getString(label.getSSTIndex());
                cell(label, new CellContent.Words(text.getString()), runs(text));
            }
            case LabelRecord.sid -> {
                var label = new LabelRecord(record);
                cell(label, new CellContent.Words(label.getValue()), TextRun.PLAIN);
            }
            case NumberRecord.sid -> number(new NumberRecord(record));
            case RKRecord.sid -> number(RecordFactory.convertToNumberRecord(new RKRecord(record)));
            case MulRKRecord.sid ->
                Stream.of(RecordFactory.convertRKRecords(new MulRKRecord(record)))
                        .forEach(this::number);
            case BoolErrRecord.sid -> {
                var value = new BoolErrRecord(record);
                cell(
                        value,
                        value.isBoolean()
                                ? new CellContent.Truth(value.getBooleanValue())
                                : fault(value.getErrorValue()),
                        TextRun.PLAIN);
            }
            case FormulaRecord.sid -> visitFormula(new FormulaRecord(record));
            case StringRecord.sid -> {
                String result = new StringRecord(record).getString();
                if (lastFormula != null && !result.isEmpty()) {
                    calculated = true;
                    formulasWithoutText.remove(new CellAddress(lastFormula.getRow(), lastFormula.getColumn()));
                    cell(lastFormula, new CellContent.Words(result), TextRun.PLAIN);
                }
            }
            case UncalcedRecord.sid -> stale = true;
            case CalcModeRecord.sid -> manual = record.readShort() == CalcModeRecord.MANUAL;
            case SaveRecalcRecord.sid -> calculatesOnSaving = record.readShort() != 0;
            case RSTRING -> throw new Refusal(TableMessages.get("table.too-old"));
            default -> {}
        }
    }

    private void visitLayout(RecordInputStream record) {
        switch (record.getSid()) {
            case DefaultRowHeightRecord.sid ->
                hidesOtherRows = (record.readShort() & HIDES_ROWS) != 0 || isLow(record.readShort());
            case RowRecord.sid -> {
                var row = new RowRecord(record);
                describedRows.set(row.getRowNumber());
                // A height of 0 that nobody has fixed leaves the choice to the spreadsheet.
                if (row.getZeroHeight()
                        || (isLow(row.getHeight()) && (row.getBadFontHeight() || row.getHeight() > 0))) {
                    handler.hideRow(row.getRowNumber());
                }
            }
            case DefaultColWidthRecord.sid -> {
                if (record.readShort() == 0) {
                    handler.columns(0, LAST_COLUMN, true);
                }
            }
            case ColumnInfoRecord.sid -> {
                var columns = new ColumnInfoRecord(record);
                handler.columns(
                        columns.getFirstColumn(),
                        columns.getLastColumn(),
                        columns.getHidden()
                                || columns.getColumnWidth() / WIDTH_OF_A_CHARACTER < SheetHandler.NARROWEST_COLUMN);
            }
            case MergeCellsRecord.sid -> {
                var merges = new MergeCellsRecord(record);
                IntStream.range(0, merges.getNumAreas())
                        .mapToObj(merges::getAreaAt)
                        .forEach(handler::merge);
            }
            case CFHeaderRecord.sid -> conditionalRanges = List.of(new CFHeaderRecord(record).getCellRanges());
            case CFRuleRecord.sid ->
                handler.rule(new FormatConditions.Rule(
                        conditionalRanges,
                        FormatConditions.UNKNOWN,
                        XlsConditionalFormat.read(record.readRemainder()),
                        styles.palette()));
            default -> {}
        }
    }

    /** A negative height asks for the usual one. */
    private static boolean isLow(short twips) {
        return twips >= 0 && twips / XlsReader.TWIPS_IN_A_POINT < SheetHandler.LOWEST_ROW;
    }

    private void visitFormula(FormulaRecord formula) {
        lastFormula = formula;
        switch (formula.getCachedResultTypeEnum()) {
            case STRING -> {
                if (sumsItsColumn(formula)) {
                    cell(formula, new CellContent.Uncalculated(), TextRun.PLAIN);
                    lastFormula = null;
                } else {
                    formulasWithoutText.add(new CellAddress(formula.getRow(), formula.getColumn()));
                }
            }
            case BOOLEAN -> cell(formula, new CellContent.Truth(formula.getCachedBooleanValue()), TextRun.PLAIN);
            case ERROR -> cell(formula, fault(formula.getCachedErrorValue()), TextRun.PLAIN);
            default -> {
                calculated |= formula.getValue() != 0;
                cell(
                        formula,
                        formula.getValue() == 0
                                ? new CellContent.Uncalculated()
                                : styles.read(String.valueOf(formula.getValue()), formula.getXFIndex()),
                        TextRun.PLAIN);
            }
        }
    }

    /** The tokens are in reverse Polish order, so the last is the outermost function. */
    private static boolean sumsItsColumn(FormulaRecord formula) {
        Ptg[] tokens = formula.getParsedExpression();
        Ptg last = tokens.length == 0 ? null : tokens[tokens.length - 1];
        return ((last instanceof AttrPtg shortcut && shortcut.isSum())
                        || (last instanceof AbstractFunctionPtg function
                                && function.getName().matches("SUM|SUBTOTAL")))
                && Stream.of(tokens)
                        .anyMatch(token -> token instanceof AreaPtg area
                                && area.getFirstColumn() == formula.getColumn()
                                && area.getLastColumn() == formula.getColumn());
    }

    /** The text before the first run has the cell's font. */
    private List<TextRun> runs(UnicodeString text) {
        List<TextRun> runs = new ArrayList<>();
        int end = text.getString().length();
        for (int run = text.getFormatRunCount() - 1; run >= -1; run--) {
            int start = run < 0
                    ? 0
                    : Math.min(end, Short.toUnsignedInt(text.getFormatRun(run).getCharacterPos()));
            String part = text.getString().substring(start, end);
            if (!part.isBlank()) {
                runs.add(TextRun.of(
                        part,
                        run < 0
                                ? CellFont.OF_THE_CELL
                                : styles.font(text.getFormatRun(run).getFontIndex())));
            }
            end = start;
        }
        return TextRun.distinct(runs);
    }

    private static CellContent fault(int code) {
        return new CellContent.Fault(
                FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#");
    }

    private void number(NumberRecord number) {
        cell(number, styles.read(String.valueOf(number.getValue()), number.getXFIndex()), TextRun.PLAIN);
    }

    private void cell(CellValueRecordInterface place, CellContent content, List<TextRun> runs) {
        if (hidesOtherRows && !describedRows.get(place.getRow())) {
            handler.hideRow(place.getRow());
        }
        Set<Mark> marks = place instanceof FormulaRecord formula
                ? FormulaResults.formula(sumsItsColumn(formula), formula.isAlwaysCalc())
                : Set.of();
        handler.cell(place.getRow(), place.getColumn(), content, styles.look(content, place.getXFIndex(), runs, marks));
    }
}
