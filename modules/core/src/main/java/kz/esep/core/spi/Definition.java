package kz.esep.core.spi;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import org.jspecify.annotations.Nullable;

/** The generated side of a format. Recognition uses only the names, so a descriptor is built only when needed. */
public interface Definition {
    /** Returns the document's code. */
    String id();

    /** Returns the name of the root element. */
    String root();

    /** Returns the root element's namespace, or the empty text. */
    default String namespace() {
        return "";
    }

    /** Tells whether the root only wraps the body, so that the root alone never tells the format. */
    default boolean hasEnvelope() {
        return descriptor().envelope() != null;
    }

    /** Returns the names of the elements in the root that tell this format from others with that root. */
    default List<String> marks() {
        Block body = descriptor().body();
        return Stream.concat(Stream.of(body.name()), body.aliases().stream()).toList();
    }

    /** Returns the names of all elements that the root may hold. */
    default List<String> rootMembers() {
        return marks();
    }

    /** Builds the descriptor. */
    Descriptor descriptor();

    /** Builds the compiled rules. */
    List<Check> checks();

    /** Returns the absolute resource name of the XSD. */
    String schema();

    /** Opens the XSD, or one that it includes, by its absolute resource name. Returns null if there is none. */
    default @Nullable InputStream open(String schema) throws IOException {
        return getClass().getResourceAsStream(schema);
    }
}
