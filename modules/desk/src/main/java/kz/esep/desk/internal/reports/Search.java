package kz.esep.desk.internal.reports;

import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kz.esep.core.model.Code;
import kz.esep.core.model.Field;
import kz.esep.core.table.Column;
import kz.esep.export.support.Display;

/** Finds the rows that have a text, as the file spells it or as the page does. Letter case does not count. */
final class Search implements Predicate<String> {
    private final Set<String> spellings = new HashSet<>();

    /** For each column, the values that are shown as words which have the text. */
    private final Map<Integer, Set<String>> worded = new HashMap<>();

    Search(String query, List<Column> columns, Display display) {
        String text = query.replaceAll("\\h", " ").strip().toLowerCase(Locale.ROOT);
        spellings.add(text);
        if (text.matches("-?[\\d ]+([.,]\\d*)?")) {
            spellings.add(text.replace(" ", "").replace(',', '.'));
        }
        spellings.add(text.replaceFirst("(\\d\\d)\\.(\\d\\d)\\.(\\d{4})", "$3-$2-$1")
                .replaceFirst("(?<=-\\d\\d) (?=\\d)", "t"));
        for (int i = 0; i < columns.size(); i++) {
            if (!columns.get(i).isLink()) {
                Field field = columns.get(i).field();
                Set<String> values = (field.type().isBoolean()
                                ? Stream.of("true", "false", "1", "0")
                                : field.type().codes().stream().map(Code::value))
                        .filter(value -> display.value(field, value)
                                .toLowerCase(Locale.ROOT)
                                .contains(text))
                        .collect(toSet());
                if (!values.isEmpty()) {
                    worded.put(i, values);
                }
            }
        }
    }

    @Override
    public boolean test(String row) {
        String small = row.toLowerCase(Locale.ROOT);
        if (spellings.stream().anyMatch(small::contains)) {
            return true;
        }
        if (worded.isEmpty()) {
            return false;
        }
        String[] cells = row.split(RowFile.BETWEEN_CELLS, -1);
        return worded.entrySet().stream().anyMatch(column -> column.getValue().contains(cells[column.getKey()]));
    }
}
