package kz.esep.generator.schema;

import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Mistakes in schemas, one on each line of the message. */
public final class SchemaException extends RuntimeException {
    /**
     * A name in an annotation that could mean several fields.
     *
     * @param paths what to write in its place, by the path of the field that is then meant
     */
    public record AmbiguousName(Position annotation, String name, List<Map.Entry<String, String>> paths) {}

    private final transient List<AmbiguousName> ambiguousNames;

    SchemaException(Collection<String> mistakes, List<AmbiguousName> ambiguousNames) {
        super(String.join("\n", mistakes));
        this.ambiguousNames = List.copyOf(ambiguousNames);
    }

    /** Returns the lines of the message. */
    public List<String> mistakes() {
        return String.valueOf(getMessage()).lines().toList();
    }

    /** Returns those of the mistakes that a path would mend. */
    public List<AmbiguousName> ambiguousNames() {
        return ambiguousNames;
    }
}
