package kz.esep.generator.xjc;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What the generator tells the xjc plugin, in a file beside the schema. A note is about a document's id, a {@code Type},
 * or a property, {@code Type/name}. Some say what they mean by being there.
 */
public final class BindingNotes {
    public static final String FILE = "binding.notes";
    public static final String FACADE = "facade";
    public static final String DOCUMENTS = "documents";
    public static final String DOCUMENT_DOC = "document-doc:";
    public static final String DOCUMENT_TYPE = "document-type:";
    public static final String DOCUMENT_DEFINITION = "document-definition:";

    /** The envelope's class, and then the form and XML name of its property for the body, and of each other one. */
    public static final String DOCUMENT_ENVELOPE = "document-envelope:";

    public static final String DOCUMENT_BODY = "document-body:";
    public static final String DOCUMENT_HEADER = "document-header:";

    public static final String DOC = "doc:";

    /** The name and namespace of the root element that a class stands for. */
    public static final String ROOT = "root:";

    /** What a property is in a file: one of the five that follow. */
    public static final String FORM = "form:";

    public static final String ATTRIBUTE = "attribute";
    public static final String ELEMENT = "element";
    public static final String TEXT = "text";
    public static final String ANY = "any";
    public static final String RUN = "run";

    public static final String XML_NAME = "xml-name:";
    public static final String NAMESPACE = "namespace:";
    public static final String BLOCK = "block:";
    public static final String NULLABLE = "nullable:";

    /** The name, class and namespace of each element of a run. */
    public static final String MEMBERS = "members:";

    /** Marks a field whose Java value cannot hold all that the file may say, so that the object keeps the text. */
    public static final String KEEPS_TEXT = "keeps-text:";

    /** Marks a date or time that may end in an offset from UTC. */
    public static final String OFFSET = "offset:";

    /** The text that a field has in a new object. */
    public static final String INITIAL = "initial:";

    /** XSD's default or fixed value. */
    public static final String IMPLIED = "implied:";

    /** The pattern in which a file spells a date or time. */
    public static final String WRITTEN = "written:";

    private final Map<String, String> entries = new TreeMap<>();

    /** Reads what {@link #toString()} gave. */
    public static BindingNotes parse(String text) {
        var notes = new BindingNotes();
        for (String line : text.lines().toList()) {
            int tab = line.indexOf('\t');
            notes.put(line.substring(0, tab), line.substring(tab + 1).replace('\t', '\n'));
        }
        return notes;
    }

    public void put(String key, String value) {
        entries.put(key, value);
    }

    public void put(String subject, String note, String value) {
        put(note + subject, value);
    }

    /**
     * Adds an empty note.
     *
     * @deprecated use {@link #put(String, String, String)}
     */
    @Deprecated
    public void mark(String key, boolean marked) {
        if (marked) {
            put(key, "");
        }
    }

    public Optional<String> find(String subject, String note) {
        return Optional.ofNullable(entries.get(note + subject));
    }

    String get(String subject, String note) {
        return requireNonNull(entries.get(note + subject), note + subject);
    }

    @Override
    public String toString() {
        return entries.entrySet().stream()
                .map(entry -> entry.getKey() + "\t" + entry.getValue().replace('\n', '\t') + "\n")
                .collect(joining());
    }
}
