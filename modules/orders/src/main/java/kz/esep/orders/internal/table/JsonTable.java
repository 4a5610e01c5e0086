package kz.esep.orders.internal.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.CharConversionException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kz.esep.core.spi.Refusal;

/**
 * Reads JSON as a table: a list of objects or one object, either of which may be wrapped in one named member. A row's
 * number is the object's place in the list.
 */
final class JsonTable {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(16)
                    .maxStringLength(1 << 20)
                    .build())
            .build();

    private final JsonParser json;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final List<TableRow> rows = new ArrayList<>();
    private final TableLimits limits = new TableLimits();
    private int objects;

    private JsonTable(JsonParser json) {
        this.json = json;
    }

    /** Returns the rows, led by a header made of all keys. */
    static List<TableRow> read(byte[] bytes) throws IOException {
        try (JsonParser json = FACTORY.createParser(bytes)) {
            var table = new JsonTable(json);
            try {
                json.nextToken();
                table.value();
                if (json.nextToken() != null) {
                    throw table.broken();
                }
            } catch (JsonProcessingException | CharConversionException e) {
                throw table.broken();
            }
            List<TableCell> header = table.columns.entrySet().stream()
                    .map(key -> new TableCell(key.getValue(), TableCell.Origin.TEXT, key.getKey()))
                    .toList();
            table.rows.add(0, new TableRow(0, header, TableRow.ANY_WIDTH, false));
            return table.rows;
        }
    }

    private void value() throws IOException {
        if (json.currentToken() == JsonToken.START_OBJECT) {
            object();
        } else if (json.currentToken() == JsonToken.START_ARRAY) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                value();
            }
        } else {
            throw broken();
        }
    }

    private void object() throws IOException {
        List<TableCell> cells = new ArrayList<>();
        Set<String> keys = new HashSet<>();
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            JsonToken token = json.nextToken();
            if (keys.isEmpty() && token.isStructStart()) {
                value();
                if (json.nextToken() != JsonToken.END_OBJECT) {
                    throw broken();
                }
                return;
            }
            if (!keys.add(key)) {
                throw broken();
            }
            int column = columns.computeIfAbsent(key, name -> columns.size() + 1);
            if (column > TableLimits.COLUMNS) {
                throw TableLimits.oversizedRow(objects + 1);
            }
            TableCell.Origin origin = token.isNumeric()
                    ? TableCell.Origin.EXACT_NUMBER
                    : token == JsonToken.VALUE_STRING ? TableCell.Origin.TEXT : TableCell.Origin.UNUSABLE;
            TableCell.of(column, origin, token == JsonToken.VALUE_NULL ? "" : json.getText())
                    .forEach(cells::add);
            json.skipChildren();
        }
        limits.add(new TableRow(++objects, cells, TableRow.ANY_WIDTH, false), rows);
    }

    private Refusal broken() {
        return new Refusal(
                TableMessages.get("table.json"),
                json.currentLocation().getLineNr(),
                json.currentLocation().getColumnNr());
    }
}
