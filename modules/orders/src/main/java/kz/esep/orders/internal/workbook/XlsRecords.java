package kz.esep.orders.internal.workbook;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.poifs.crypt.EncryptionInfo;

/** The records of an XLS file. Only those that a visitor reads are parsed, so no chart or drawing can be in the way. */
final class XlsRecords {
    private static final int HEADER_BYTES = 4;

    interface Visitor {
        /** Takes a record, of which it may read any part. */
        void visit(RecordInputStream record);
    }

    private final InputStream stream;
    private RecordInputStream records;
    private int offset;

    XlsRecords(InputStream stream) {
        this.stream = stream;
        this.records = new RecordInputStream(stream);
    }

    /** Begins the workbook's head or the next sheet, and returns its type in {@link BOFRecord}'s terms. */
    int beginPart() throws IOException {
        if (next() != BOFRecord.sid) {
            throw new IOException("A part of the workbook has no beginning");
        }
        return new BOFRecord(records).getType();
    }

    /** Reads the rest of a part, without the charts inside it. */
    void readPart(Visitor visitor) throws IOException {
        for (int depth = 1; depth > 0; ) {
            switch (next()) {
                case BOFRecord.sid -> depth++;
                case EOFRecord.sid -> depth--;
                case FilePassRecord.sid -> {
                    EncryptionInfo encryption = new FilePassRecord(records).getEncryptionInfo();
                    Workbooks.unlock(encryption);
                    records = new RecordInputStream(stream, encryption, offset);
                    continue;
                }
                default -> {
                    if (depth == 1) {
                        visitor.visit(records);
                    }
                }
            }
            records.readRemainder();
        }
    }

    private short next() throws EOFException {
        if (!records.hasNextRecord()) {
            throw new EOFException("The workbook is cut short");
        }
        records.nextRecord();
        offset += HEADER_BYTES + records.remaining();
        return records.getSid();
    }
}
