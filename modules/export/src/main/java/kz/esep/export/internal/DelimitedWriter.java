package kz.esep.export.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import kz.esep.core.model.Field;
import kz.esep.core.model.Kind;
import kz.esep.core.support.CodePages;
import kz.esep.core.table.Column;
import kz.esep.core.table.RowHandler;
import kz.esep.core.table.Table;
import kz.esep.core.table.TableRow;
import org.jspecify.annotations.Nullable;

/** Writes CSV and tab-separated text. */
final class DelimitedWriter implements RowHandler {
    private static final String STARTS_A_FORMULA = "=+-@";

    private final List<Column> columns;
    private final TextOptions options;
    private final CsvWriter csv;
    private final String[] record;

    /**
     * Whether cells hold UTF-8 bytes, one to a character. Encoding a name once, instead of in each of the rows that
     * repeat it, saves a quarter of this thread's work.
     */
    private final boolean encodesCells;

    /** Null for Unicode, which lacks nothing. */
    private final @Nullable CharsetEncoder repertoire;

    DelimitedWriter(Table table, TextOptions options, OutputStream out) throws IOException {
        this.columns = table.columns();
        this.options = options;
        this.repertoire =
                options.encoding().contains(UTF_8) ? null : options.encoding().newEncoder();
        this.encodesCells = options.encoding().equals(UTF_8);
        var text = new OutputStreamWriter(out, (encodesCells ? ISO_8859_1 : options.encoding()).newEncoder());
        // The JDK's UTF-16 writes a mark of its own.
        if (options.mark() && repertoire == null && !options.encoding().equals(StandardCharsets.UTF_16)) {
            text.write(encoded("\uFEFF"));
        }
        // The default comment character, #, could not be the delimiter.
        this.csv = CsvWriter.builder()
                .fieldSeparator(options.delimiter())
                .commentCharacter('\0')
                .build(text);
        this.record = Stream.concat(
                        Stream.of(Column.REPORT), table.columns().stream().map(Column::name))
                .map(this::encoded)
                .toArray(String[]::new);
        csv.writeRecord(record);
        record[0] = encoded(table.place().descriptor().id());
    }

    private String cell(Field field, String text, int line) {
        if (field.type().kind() != Kind.TEXT) {
            return options.decimalComma() && field.type().kind().isNumber() ? text.replace('.', ',') : text;
        }
        if (repertoire != null && !repertoire.canEncode(text)) {
            String lacking = CodePages.lacking(repertoire, text);
            throw ExportMessages.refusal(
                    line,
                    "output-encoding",
                    field.label(),
                    text,
                    options.encoding().name(),
                    lacking);
        }
        return encoded(!options.raw() && STARTS_A_FORMULA.indexOf(text.charAt(0)) >= 0 ? "'" + text : text);
    }

    private String encoded(String text) {
        return encodesCells ? new String(text.getBytes(UTF_8), ISO_8859_1) : text;
    }

    @Override
    public void row(TableRow row) {
        for (int i = 0; i < record.length - 1; i++) {
            if (!row.isUnchanged(i)) {
                String text = row.text(i);
                Column column = columns.get(i);
                record[i + 1] = text == null ? "" : column.isLink() ? text : cell(column.field(), text, row.line(i));
            }
        }
        csv.writeRecord(record);
    }

    @Override
    public void end() throws IOException {
        csv.flush();
    }
}
