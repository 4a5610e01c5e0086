package kz.esep.generator.xjc;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** What the generator tells the xjc plugin, in a file beside the schema. Keys end in {@code Type} or {@code Type/NAME}. */
public final class BindingNotes {
    public static final String FILE = "binding.notes";

    public static final String FACADE = "facade";
    public static final String DOCUMENTS = "documents";
    public static final String DOCUMENT_DOC = "document-doc:";
    public static final String DOCUMENT_TYPE = "document-type:";
    public static final String DOCUMENT_DEFINITION = "document-definition:";
    public static final String DOC = "doc:";
    public static final String NULLABLE = "nullable:";

    /** Marks a field whose Java value cannot hold all that the file may say, so that the object keeps the text. */
    public static final String KEEPS_TEXT = "keeps-text:";

    private final Map<String, String> entries = new TreeMap<>();

    static BindingNotes read(Path file) throws IOException {
        var notes = new BindingNotes();
        for (String line : Files.readAllLines(file)) {
            int tab = line.indexOf('\t');
            notes.put(line.substring(0, tab), line.substring(tab + 1).replace('\t', '\n'));
        }
        return notes;
    }

    public void put(String key, String value) {
        entries.put(key, value);
    }

    public void mark(String key, boolean marked) {
        if (marked) {
            put(key, "yes");
        }
    }

    String get(String key) {
        return requireNonNull(entries.get(key), key);
    }

    boolean has(String key) {
        return entries.containsKey(key);
    }

    @Override
    public String toString() {
        return entries.entrySet().stream()
                .map(entry -> entry.getKey() + "\t" + entry.getValue().replace('\n', '\t') + "\n")
                .collect(joining());
    }
}
