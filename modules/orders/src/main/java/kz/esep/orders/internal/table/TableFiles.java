package kz.esep.orders.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.regex.Pattern;
import kz.esep.core.Input;
import kz.esep.core.spi.Message;
import kz.esep.core.spi.Refusal;
import kz.esep.core.support.FileStart;
import kz.esep.core.support.OwnLoader;
import kz.esep.core.support.WrongFiles;
import org.jspecify.annotations.Nullable;

/** Tells from its content what kind of file a table is, and reads its rows. */
final class TableFiles {
    private static final int HEAD_BYTES = 4096;
    private static final Pattern WEB_PAGE =
            Pattern.compile("(?is)\\s*(MIME-Version:|(?=<).*<(html|head|meta|body|table)\\b)");
    private static final Pattern XML = Pattern.compile("\\s*<(\\?|!|Workbook\\b)");

    /** The type and length of the record that such a file begins with. */
    private static final Pattern EXCEL_2_TO_4 = Pattern.compile("\\x09[\\x00\\x02\\x04][\\x04\\x06]\\x00");

    private TableFiles() {}

    static Grid read(Input table, Headings headings, @Nullable String sheet) throws IOException {
        byte[] bytes;
        try (InputStream in = table.open()) {
            bytes = in.readNBytes(TableLimits.FILE_BYTES + 1);
        }
        if (bytes.length > TableLimits.FILE_BYTES) {
            throw new Refusal(TableMessages.get("limit.file", TableLimits.FILE_BYTES >> 20));
        }
        String magic = new String(bytes, 0, Math.min(bytes.length, 4), ISO_8859_1);
        if (magic.equals("PK\3\4") || magic.equals("\u00D0\u00CF\u0011\u00E0")) {
            return OwnLoader.call(
                    TableFiles.class, () -> WorkbookTable.read(bytes, magic.startsWith("PK"), headings, sheet));
        }
        if (EXCEL_2_TO_4.matcher(magic).matches()) {
            throw new Refusal(TableMessages.get("table.excel-2-to-4"));
        }
        FileStart first = FileStart.of(bytes);
        Optional<Message> wrong = WrongFiles.describeUnlessText(bytes).or(() -> describeMarkup(first, bytes));
        if (wrong.isPresent() || sheet != null) {
            throw new Refusal(wrong.orElse(TableMessages.get("table.no-sheets")));
        }
        return Grid.of(
                first.startsWith("[") || first.startsWith("{")
                        ? JsonTable.read(bytes)
                        : CsvTable.read(bytes, headings));
    }

    /** Many programs export a web page or XML under a name that ends in .xls. */
    private static Optional<Message> describeMarkup(FileStart first, byte[] bytes) {
        String head = new String(
                bytes,
                first.markLength(),
                Math.min(bytes.length - first.markLength(), HEAD_BYTES),
                requireNonNullElse(first.evident(), ISO_8859_1));
        if (WEB_PAGE.matcher(head).lookingAt() && !head.contains("<Workbook")) {
            return Optional.of(TableMessages.get("table.html"));
        }
        return XML.matcher(head).lookingAt() ? Optional.of(TableMessages.get("table.xml")) : Optional.empty();
    }
}
