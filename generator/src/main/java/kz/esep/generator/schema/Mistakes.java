package kz.esep.generator.schema;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects mistakes so that one build reports them all, each once however many documents share the file. */
public final class Mistakes {
    private final Set<String> lines = new LinkedHashSet<>();
    private final List<SchemaException.AmbiguousName> ambiguousNames = new ArrayList<>();

    /** Returns a message of Xerces without the code that leads it. */
    public static String wordsOf(Exception fault) {
        return String.valueOf(fault.getMessage()).replaceFirst("^[\\w.-]+: ", "");
    }

    public void add(Position position, String message) {
        lines.add(position + ": " + message);
    }

    void add(XsdElement source, String message) {
        add(source.position(), message);
    }

    void add(SchemaException.AmbiguousName name, String message) {
        ambiguousNames.add(name);
        add(name.annotation(), message);
    }

    public boolean isEmpty() {
        return lines.isEmpty();
    }

    public void throwIfAny() {
        if (!lines.isEmpty()) {
            throw new SchemaException(lines, ambiguousNames);
        }
    }
}
