package kz.esep.generator.schema;

import java.util.LinkedHashSet;
import java.util.Set;

/** Collects mistakes so that one build reports them all, each once however many documents share the file. */
public final class Mistakes {
    private final Set<String> lines = new LinkedHashSet<>();

    public void add(Position position, String message) {
        lines.add(position + ": " + message);
    }

    void add(Source source, String message) {
        add(source.position(), message);
    }

    public boolean isEmpty() {
        return lines.isEmpty();
    }

    public void throwIfAny() {
        if (!lines.isEmpty()) {
            throw new SchemaException(lines);
        }
    }
}
