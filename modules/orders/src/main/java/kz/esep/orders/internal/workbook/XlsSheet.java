package kz.esep.orders.internal.workbook;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;
import kz.esep.core.spi.Refusal;
import kz.esep.orders.internal.table.TableMessages;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.ColumnInfoRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellAddress;
import org.jspecify.annotations.Nullable;

/** Reads one sheet of an XLS file. */
final class XlsSheet {
    /** A cell with rich text in it, which POI does not read. */
    private static final short RSTRING = 0x00D6;

    private final SheetHandler handler;
    private final SSTRecord texts;
    private final NumberFormats formats;
    private final Set<CellAddress> formulasWithoutText = new LinkedHashSet<>();
    private @Nullable CellAddress lastFormula;
    private boolean calculated;

    XlsSheet(SheetHandler handler, SSTRecord texts, NumberFormats formats, boolean calculated) {
        this.handler = handler;
        this.texts = texts;
        this.formats = formats;
        this.calculated = calculated;
    }

    void visit(Record record) {
        if (handler.isFull()) {
            return;
        }
        if (record instanceof LabelSSTRecord label) {
            cell(label, new Content.Words(texts.getString(label.getSSTIndex()).getString()));
        } else if (record instanceof LabelRecord label) {
            cell(label, new Content.Words(label.getValue()));
        } else if (record instanceof NumberRecord number) {
            cell(number, formats.read(String.valueOf(number.getValue()), number.getXFIndex()));
        } else if (record instanceof BoolErrRecord value) {
            cell(value, value.isBoolean() ? new Content.Truth(value.getBooleanValue()) : fault(value.getErrorValue()));
        } else if (record instanceof FormulaRecord formula) {
            visitFormula(formula);
        } else if (record instanceof StringRecord result
                && lastFormula != null
                && !result.getString().isEmpty()) {
            calculated = true;
            formulasWithoutText.remove(lastFormula);
            handler.cell(lastFormula.getRow(), lastFormula.getColumn(), new Content.Words(result.getString()));
        } else if (record instanceof RowRecord row && row.getZeroHeight()) {
            handler.hideRow(row.getRowNumber());
        } else if (record instanceof ColumnInfoRecord columns
                && (columns.getHidden() || columns.getColumnWidth() == 0)) {
            handler.hideColumns(columns.getFirstColumn(), columns.getLastColumn());
        } else if (record instanceof MergeCellsRecord merges) {
            IntStream.range(0, merges.getNumAreas()).mapToObj(merges::getAreaAt).forEach(handler::merge);
        } else if (record.getSid() == RSTRING) {
            throw new Refusal(TableMessages.say("table.too-old"));
        }
    }

    /** Some programs save empty text for every formula. It counts only where something shows a calculation. */
    void end() {
        if (!calculated) {
            formulasWithoutText.forEach(
                    cell -> handler.cell(cell.getRow(), cell.getColumn(), new Content.Uncalculated()));
        }
        handler.end();
    }

    private void visitFormula(FormulaRecord formula) {
        lastFormula = new CellAddress(formula.getRow(), formula.getColumn());
        switch (formula.getCachedResultTypeEnum()) {
            case STRING -> formulasWithoutText.add(lastFormula);
            case BOOLEAN -> cell(formula, new Content.Truth(formula.getCachedBooleanValue()));
            case ERROR -> cell(formula, fault(formula.getCachedErrorValue()));
            default -> {
                calculated |= formula.getValue() != 0;
                cell(
                        formula,
                        formula.getValue() == 0
                                ? new Content.Uncalculated()
                                : formats.read(String.valueOf(formula.getValue()), formula.getXFIndex()));
            }
        }
    }

    private static Content fault(int code) {
        return new Content.Fault(
                FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#");
    }

    private void cell(CellValueRecordInterface place, Content content) {
        handler.cell(place.getRow(), place.getColumn(), content);
    }
}
