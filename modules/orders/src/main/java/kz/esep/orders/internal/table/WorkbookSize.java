package kz.esep.orders.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import kz.esep.core.spi.Refusal;
import kz.esep.orders.internal.Say;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Unpacks a workbook without keeping it, since the sizes that a ZIP states may be false. */
final class WorkbookSize {
    private static final int LONGEST_TEXT_BYTES = 1 << 20;

    private WorkbookSize() {}

    static void check(byte[] bytes) throws IOException {
        long total = 0;
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                boolean streamed = entry.getName().contains("worksheets/")
                        || entry.getName().contains("media/");
                try (InputStream part = zip.getInputStream(entry)) {
                    total += measure(
                            part,
                            Math.min(
                                    TableLimits.UNPACKED_BYTES - total,
                                    streamed ? Long.MAX_VALUE : TableLimits.UNPACKED_PART_BYTES));
                }
            }
        }
    }

    private static long measure(InputStream part, long allowed) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        int sinceTag = 0;
        for (int count = part.read(buffer); count >= 0; count = part.read(buffer)) {
            size += count;
            for (int i = 0; i < count && sinceTag <= LONGEST_TEXT_BYTES; i++) {
                sinceTag = buffer[i] == '<' ? 0 : sinceTag + 1;
            }
            if (size > allowed || sinceTag > LONGEST_TEXT_BYTES) {
                throw new Refusal(Say.that(
                        "limit.workbook", TableLimits.UNPACKED_BYTES >> 20, TableLimits.UNPACKED_PART_BYTES >> 20));
            }
        }
        return size;
    }
}
