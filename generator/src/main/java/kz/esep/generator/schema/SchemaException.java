package kz.esep.generator.schema;

import java.util.Collection;

/** Mistakes in schemas, one on each line of the message. */
public final class SchemaException extends RuntimeException {
    SchemaException(Collection<String> mistakes) {
        super(String.join("\n", mistakes));
    }
}
