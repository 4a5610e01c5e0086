package kz.esep.orders.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kz.esep.core.spi.Refusal;
import kz.esep.core.support.CodePages;
import kz.esep.core.support.FileStart;

/** Reads delimited text, finding its encoding from the bytes and its delimiter from the header. */
final class CsvTable {
    private static final int ROWS_TRIED = 50;

    private static final Pattern LOST_LETTER = Pattern.compile("\\p{IsCyrillic}\\?|\\?\\p{IsCyrillic}");

    private final byte[] bytes;
    private final int start;
    private final Charset encoding;

    private CsvTable(byte[] bytes) throws IOException {
        FileStart first = FileStart.of(bytes);
        this.bytes = bytes;
        this.start = first.markLength();
        Charset evident = first.evident();
        this.encoding = evident != null ? evident : isUtf8() ? UTF_8 : CodePages.WINDOWS_1251;
        checkEncoding();
    }

    static List<TableRow> read(byte[] bytes, Headings headings) throws IOException {
        var table = new CsvTable(bytes);
        // Sorting can move the header to the very end.
        char delimiter = table.delimiter(headings, ROWS_TRIED)
                .or(() -> table.delimiter(headings, TableLimits.ROWS + 1))
                .orElse(',');
        return table.rows(delimiter, Integer.MAX_VALUE);
    }

    private Optional<Character> delimiter(Headings headings, int rowsTried) {
        Character best = null;
        long bestScore = 1;
        for (char delimiter : ",;\t|".toCharArray()) {
            long score = rows(delimiter, rowsTried).stream()
                    .mapToLong(headings::score)
                    .max()
                    .orElse(0);
            if (score > bestScore) {
                best = delimiter;
                bestScore = score;
            }
        }
        return Optional.ofNullable(best);
    }

    private List<TableRow> rows(char delimiter, int most) {
        List<TableRow> rows = new ArrayList<>();
        var limits = new TableLimits();
        int line = 0;
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .fieldSeparator(delimiter)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .maxBufferSize(1 << 20)
                .ofCsvRecord(reader(encoding))) {
            for (Iterator<CsvRecord> records = csv.iterator(); rows.size() < most && records.hasNext(); ) {
                CsvRecord record = records.next();
                line = (int) record.getStartingLineNumber();
                List<TableCell> cells = IntStream.range(0, record.getFieldCount())
                        .boxed()
                        .flatMap(i -> TableCell.of(i + 1, origin(record.getField(i)), record.getField(i)))
                        .toList();
                limits.add(new TableRow(line, cells, record.getFieldCount(), false), rows);
            }
        } catch (IOException | CsvParseException | Refusal e) {
            // A wrong delimiter may well break the quoting, which only counts against that delimiter.
            if (most == Integer.MAX_VALUE) {
                throw e instanceof Refusal refusal
                        ? refusal
                        : new Refusal(TableMessages.get("table.quotes", TableLimits.CELL_LENGTH), line + 1, 0);
            }
        }
        return rows;
    }

    private TableCell.Origin origin(String text) {
        return encoding.equals(CodePages.WINDOWS_1251)
                        && LOST_LETTER.matcher(text).find()
                ? TableCell.Origin.LOSSY_TEXT
                : TableCell.Origin.TEXT;
    }

    private boolean isUtf8() throws IOException {
        try (Reader text = reader(UTF_8)) {
            text.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    private void checkEncoding() throws IOException {
        int line = 1;
        try (Reader text = new BufferedReader(reader(encoding))) {
            for (int c = text.read(); c >= 0; c = text.read()) {
                line += c == '\n' ? 1 : 0;
                if (encoding.equals(CodePages.WINDOWS_1251) && CodePages.isForeignCyrillic(c)) {
                    throw new Refusal(TableMessages.get("encoding"), line, 0);
                }
            }
        } catch (CharacterCodingException e) {
            throw new Refusal(TableMessages.get("encoding"), line, 0);
        }
    }

    private Reader reader(Charset charset) {
        return new InputStreamReader(
                new ByteArrayInputStream(bytes, start, bytes.length - start), charset.newDecoder());
    }
}
