package kz.esep.core;

import java.util.Collections;
import java.util.Map;

/** A document that has passed every check, as the bytes and the name of its file. */
public final class Rendered {
    private final String fileName;
    private final byte[] bytes;
    private final Map<String, String> fields;

    Rendered(String fileName, byte[] bytes, Map<String, String> fields) {
        this.fileName = fileName;
        this.bytes = bytes;
        this.fields = Collections.unmodifiableMap(fields);
    }

    /** Returns the name that the format prescribes. */
    public String fileName() {
        return fileName;
    }

    /** Returns a copy of the file's content. */
    public byte[] bytes() {
        return bytes.clone();
    }

    /** Returns the canonical texts of the single fields by name, without the empty ones. */
    public Map<String, String> fields() {
        return fields;
    }
}
