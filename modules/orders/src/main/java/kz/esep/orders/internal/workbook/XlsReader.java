package kz.esep.orders.internal.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import kz.esep.orders.internal.workbook.Palette.Colour;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FontRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.PaletteRecord;
import org.apache.poi.hssf.record.PrecisionRecord;
import org.apache.poi.hssf.record.RecalcIdRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;

/** Reads an XLS file of Excel 97 or later, one of POI's records at a time. */
final class XlsReader {
    static final double TWIPS_IN_A_POINT = 20;

    private static final short FORCE_FULL_CALCULATION = 0x08A3;
    private static final int FUTURE_RECORD_HEADER_BYTES = 12;

    /** No font has this number. */
    private static final int SKIPPED_FONT = 4;

    private final CellStyles styles = new CellStyles();
    private final List<BoundSheetRecord> sheets = new ArrayList<>();
    private SSTRecord texts = new SSTRecord();
    private int fonts;
    private boolean calculated;
    private boolean stale;

    private XlsReader() {}

    static void read(InputStream stream, SheetHandler.Factory handlers) throws IOException {
        new XlsReader().read(new XlsRecords(stream), handlers);
    }

    private void read(XlsRecords records, SheetHandler.Factory handlers) throws IOException {
        records.beginPart();
        records.readPart(this::visitWorkbook);
        for (BoundSheetRecord sheet : BoundSheetRecord.orderByBofPosition(sheets)) {
            int type = records.beginPart();
            // A chart keeps copies of its numbers in the records of cells.
            SheetHandler handler = type == BOFRecord.TYPE_CHART || type == BOFRecord.TYPE_EXCEL_4_MACRO
                    ? null
                    : handlers.open(sheet.getSheetname(), !sheet.isHidden() && !sheet.isVeryHidden());
            if (handler == null) {
                records.readPart(record -> {});
            } else {
                var cells = new XlsSheet(handler, texts, styles, calculated, stale);
                records.readPart(cells);
                cells.end();
            }
        }
    }

    private void visitWorkbook(RecordInputStream record) {
        switch (record.getSid()) {
            case BoundSheetRecord.sid -> sheets.add(new BoundSheetRecord(record));
            case SSTRecord.sid -> texts = new SSTRecord(record);
            case FormatRecord.sid -> {
                var format = new FormatRecord(record);
                styles.defineFormat(format.getIndexCode(), format.getFormatString());
            }
            case FontRecord.sid -> add(new FontRecord(record));
            case ExtendedFormatRecord.sid -> add(new ExtendedFormatRecord(record));
            case PaletteRecord.sid -> styles.palette().define(new PaletteRecord(record));
            case DateWindow1904Record.sid -> styles.countFrom1904(record.readShort() == 1);
            case PrecisionRecord.sid -> styles.usePrecisionAsShown(record.readShort() == 0);
            case RecalcIdRecord.sid -> {
                calculated = true;
                // Excel recalculates what an older engine has saved, and 0 is how programs ask for that.
                stale |= new RecalcIdRecord(record).getEngineId() == 0;
            }
            case FORCE_FULL_CALCULATION -> {
                record.readFully(new byte[FUTURE_RECORD_HEADER_BYTES]);
                stale |= record.readInt() != 0;
            }
            default -> {}
        }
    }

    private void add(FontRecord font) {
        if (fonts++ == SKIPPED_FONT) {
            styles.add(CellFont.PLAIN);
        }
        styles.add(new CellFont(
                font.isStruckout(),
                font.getFontHeight() / TWIPS_IN_A_POINT,
                font.getSuperSubScript() != FontRecord.SS_NONE,
                Colour.indexed(font.getColorPaletteIndex())));
    }

    private void add(ExtendedFormatRecord style) {
        Colour fill = switch (style.getAdtlFillPattern()) {
            case ExtendedFormatRecord.NO_FILL -> Colour.WHITE;
            case ExtendedFormatRecord.SOLID_FILL -> Colour.indexed(style.getFillForeground());
            default -> null;
        };
        styles.add(new CellStyles.Style(
                style.getFormatIndex(),
                styles.font(style.getFontIndex()),
                fill,
                style.getDiag() != 0 && style.getAdtlDiagLineStyle() != 0));
    }
}
