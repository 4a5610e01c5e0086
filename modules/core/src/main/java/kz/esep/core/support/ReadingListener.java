package kz.esep.core.support;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import kz.esep.core.Input;
import kz.esep.core.internal.pipeline.Pipeline;
import kz.esep.core.model.Block;
import kz.esep.core.model.Field;
import kz.esep.core.spi.Definition;
import kz.esep.core.spi.Refusal;
import org.jspecify.annotations.Nullable;

/** Hears what the reading side makes of each part of an XML file, including the parts that the schema lacks. */
public interface ReadingListener {
    ReadingListener NOBODY = new ReadingListener() {};

    /**
     * Reads a file without validating it, or throws {@link Refusal} where it makes no further sense.
     *
     * @param listener gives the listener, once the file is recognised as one of the formats
     */
    static void read(Input file, List<Definition> formats, Function<Definition, ReadingListener> listener)
            throws IOException {
        Pipeline.readOnly(file, formats, listener);
    }

    /** Reads a file of which nothing is known, or throws {@link Refusal}. */
    static void readUnknown(Input file, ReadingListener listener) throws IOException {
        Pipeline.readUnknown(file, listener);
    }

    /** A block starts, the root included. */
    default void startBlock(Block block) {}

    /** An element starts that the schema lacks here. All that is inside it is unknown too. */
    default void startUnknown(String name) {}

    /** An element starts in a file of which nothing is known. */
    default void startUnknown(String namespace, String name) {
        startUnknown(name);
    }

    /** The open block or unknown element ends. */
    default void end() {}

    /** The open block has a field. Its value follows, unless the field stands twice or too late. */
    default void field(Field field) {}

    /**
     * A field's value has been read.
     *
     * @param read its canonical text, or null if it is unreadable or counts as absent
     * @param departs whether the reading gave a finding
     */
    default void value(Field field, String written, @Nullable String read, boolean departs) {}

    /** The name of a member of the open block is written in a way that the schema does not list. */
    default void misspelt(String name, String written) {}

    /** The open block or unknown element has an attribute that the schema lacks. */
    default void unknownAttribute(String namespace, String name, String value) {}

    /** The open block or unknown element has a part of a text that belongs to no field. */
    default void strayText(String part) {}
}
