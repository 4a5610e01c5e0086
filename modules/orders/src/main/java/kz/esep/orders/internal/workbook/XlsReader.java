package kz.esep.orders.internal.workbook;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import kz.esep.core.spi.Refusal;
import kz.esep.orders.internal.table.TableMessages;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.RecalcIdRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** Reads an XLS file of Excel 97 or later, one of POI's records at a time. */
public final class XlsReader {
    private final RecordFactoryInputStream records;
    private final NumberFormats formats = new NumberFormats();
    private final List<BoundSheetRecord> sheets = new ArrayList<>();
    private SSTRecord texts = new SSTRecord();
    private boolean calculated;

    private XlsReader(InputStream stream) {
        this.records = new RecordFactoryInputStream(stream, false);
    }

    public static void read(byte[] bytes, SheetHandler.Factory handlers) throws IOException {
        try (var file = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
            DirectoryNode root = file.getRoot();
            try (InputStream stream = root.createDocumentInputStream(HSSFWorkbook.getWorkbookDirEntryName(root))) {
                new XlsReader(stream).read(handlers);
            }
        } catch (EncryptedDocumentException e) {
            throw new Refusal(TableMessages.say("table.password"));
        } catch (OldFileFormatException e) {
            throw new Refusal(TableMessages.say("table.too-old"));
        }
    }

    private void read(SheetHandler.Factory handlers) throws IOException {
        readPart(this::visitWorkbook);
        for (BoundSheetRecord sheet : BoundSheetRecord.orderByBofPosition(sheets)) {
            SheetHandler handler = handlers.open(sheet.getSheetname(), !sheet.isHidden() && !sheet.isVeryHidden());
            if (handler == null) {
                readPart(record -> {});
            } else {
                var cells = new XlsSheet(handler, texts, formats, calculated);
                readPart(cells::visit);
                cells.end();
            }
        }
    }

    /** Reads the workbook's head or one sheet, without the charts inside it. */
    private void readPart(Consumer<Record> visitor) throws IOException {
        int depth = 0;
        for (Record record = records.nextRecord(); record != null; record = records.nextRecord()) {
            if (record instanceof BOFRecord) {
                depth++;
            } else if (record instanceof EOFRecord && --depth == 0) {
                return;
            } else if (depth == 1) {
                visitor.accept(record);
            }
        }
        throw new EOFException("The workbook is cut short");
    }

    private void visitWorkbook(Record record) {
        if (record instanceof BoundSheetRecord sheet) {
            sheets.add(sheet);
        } else if (record instanceof SSTRecord shared) {
            texts = shared;
        } else if (record instanceof FormatRecord format) {
            formats.define(format.getIndexCode(), format.getFormatString());
        } else if (record instanceof ExtendedFormatRecord style) {
            formats.addStyle(style.getFormatIndex());
        } else if (record instanceof DateWindow1904Record window) {
            formats.countFrom1904(window.getWindowing() == 1);
        } else if (record instanceof RecalcIdRecord) {
            calculated = true;
        }
    }
}
