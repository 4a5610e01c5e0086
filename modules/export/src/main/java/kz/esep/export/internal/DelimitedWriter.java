package kz.esep.export.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Kind;
import kz.esep.core.spi.Refusal;
import org.jspecify.annotations.Nullable;

/** Writes CSV and tab-separated text. */
public final class DelimitedWriter extends RowWriter<String> {
    private static final String STARTS_A_FORMULA = "=+-@";

    private final TextOptions options;
    private final CsvWriter csv;
    private final String[] record;

    /** Null for Unicode, which lacks nothing. */
    private final @Nullable CharsetEncoder repertoire;

    public DelimitedWriter(Descriptor format, TextOptions options, OutputStream out) throws IOException {
        super(format);
        this.options = options;
        this.repertoire =
                options.encoding().contains(UTF_8) ? null : options.encoding().newEncoder();
        var text = new OutputStreamWriter(out, options.encoding().newEncoder());
        // The JDK's UTF-16 writes a mark of its own.
        if (options.mark() && repertoire == null && !options.encoding().equals(StandardCharsets.UTF_16)) {
            text.write('\uFEFF');
        }
        this.csv = CsvWriter.builder()
                .fieldSeparator(options.delimiter())
                .commentCharacter(options.delimiter() == '\0' ? '#' : '\0')
                .build(text);
        this.record = Stream.concat(
                        Stream.of(Columns.REPORT), columns.all().stream().map(Columns.Column::name))
                .toArray(String[]::new);
        csv.writeRecord(record);
        record[0] = format.id();
    }

    @Override
    String cell(Field field, String text, int line) {
        if (field.type().kind() != Kind.TEXT) {
            return options.decimalComma() && field.type().kind().isNumber() ? text.replace('.', ',') : text;
        }
        if (repertoire != null && !repertoire.canEncode(text)) {
            CharsetEncoder encoder = repertoire;
            String lacking = text.codePoints()
                    .distinct()
                    .mapToObj(Character::toString)
                    .filter(c -> !encoder.canEncode(c))
                    .collect(joining(" "));
            throw new Refusal(
                    Say.that(
                            "output-encoding",
                            field.label(),
                            text,
                            options.encoding().name(),
                            lacking),
                    line,
                    1);
        }
        return !options.raw() && STARTS_A_FORMULA.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    @Override
    void row(List<@Nullable String> row) {
        for (int i = 0; i < row.size(); i++) {
            record[i + 1] = requireNonNullElse(row.get(i), "");
        }
        csv.writeRecord(record);
    }

    @Override
    public void end() throws IOException {
        csv.flush();
    }
}
