package kz.esep.export.internal.print;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import kz.esep.core.Node;
import kz.esep.core.model.Field;
import kz.esep.core.model.Trait;
import kz.esep.export.support.Display;

/** Gathers the values for the top of a report: the names that occur, and the span of the dates. */
final class Headline {
    private static final int MOST_VALUES = 4;

    private record Entry(Field field, NavigableSet<String> values) {}

    private final Map<String, Entry> entries = new LinkedHashMap<>();

    void add(Node node) {
        List<Field> fields = node.block().fields();
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            String text = node.value(i);
            if (field.is(Trait.HEADLINE) && text != null) {
                NavigableSet<String> values = entries.computeIfAbsent(
                                field.name(), name -> new Entry(field, new TreeSet<>()))
                        .values();
                values.add(text);
                if (values.size() > MOST_VALUES) {
                    values.remove(values.lower(values.last()));
                }
            }
        }
    }

    void write(Html html, Display display) throws IOException {
        html.markup("<div class=\"group headline\">");
        for (Entry entry : entries.values()) {
            List<String> shown = entry.values().stream()
                    .map(text -> display.value(entry.field(), text))
                    .toList();
            String value = entry.field().type().kind().isTemporal() && shown.size() > 1
                    ? shown.get(0) + " – " + shown.get(shown.size() - 1)
                    : shown.stream()
                            .limit(MOST_VALUES - 1)
                            .collect(joining(", ", "", shown.size() == MOST_VALUES ? ", …" : ""));
            html.labelled(display.of(entry.field().title()), value);
        }
        html.markup("</div>\n");
    }
}
