package kz.esep.orders.internal.table;

import static java.util.Objects.requireNonNullElse;

import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import kz.esep.core.spi.Refusal;
import kz.esep.orders.internal.Say;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Unpacks a workbook without keeping it, since the sizes that a ZIP states may be false. */
final class WorkbookSize {
    private static final int LONGEST_TEXT_BYTES = 1 << 20;

    private static final int EXCEL_COLUMNS = 16_384;
    private static final Pattern ADDRESS = Pattern.compile("[A-Z]{1,3}\\d+");

    private WorkbookSize() {}

    static void check(byte[] bytes) throws IOException, XMLStreamException {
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
                if (entry.getName().matches(".*worksheets/[^/]*\\.xml")) {
                    try (InputStream sheet = zip.getInputStream(entry)) {
                        checkRows(sheet);
                    }
                }
            }
        }
    }

    /** The reader builds a whole row, with a slot for every column up to its last, before we could count it. */
    private static void checkRows(InputStream sheet) throws XMLStreamException {
        // The JDK's parser would print its own complaint about a damaged file.
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader xml = factory.createXMLStreamReader(sheet);
        int rows = 0;
        int cells = 0;
        while (xml.hasNext()) {
            String name = xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
            if (name.equals("row")) {
                rows++;
                cells = 0;
            }
            boolean tooWide = name.equals("c")
                    && (++cells > EXCEL_COLUMNS
                            || !ADDRESS.matcher(requireNonNullElse(xml.getAttributeValue(null, "r"), "A1"))
                                    .matches());
            if (tooWide || (name.equals("v") && xml.getElementText().length() > TableLimits.CELL_LENGTH)) {
                throw TableLimits.oversizedRow(rows);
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
