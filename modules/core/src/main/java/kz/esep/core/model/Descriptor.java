package kz.esep.core.model;

import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Everything that an XSD says about one format.
 *
 * @param id the document's code, such as {@code CNT}
 * @param direction who writes it
 * @param encoding the encoding's label, as the XML declaration spells it
 * @param source the specification that it follows
 * @param zone the time zone in which today is taken
 * @param envelope a root element that wraps the body, or null if the body is the root
 * @param body the block that says what the document is
 * @param fileName how its file is named
 * @param numbering how orders are numbered, or null for a document that the ledger does not hold
 * @param namespace the root element's XML namespace, or empty
 * @param wrapper the envelope as a block, if it holds more than the body, such as a header
 * @param published whether the XSD is someone else's, so that files are judged by it alone and values stay verbatim
 * @param terms how orders relate to each other
 * @param date the path, from the root, of the field whose first value is the document's own date, or null
 * @param identity what a report is about, or null if no report of this format corrects another
 */
public record Descriptor(
        String id,
        Direction direction,
        String encoding,
        String source,
        String zone,
        @Nullable String envelope,
        Block body,
        FileName fileName,
        @Nullable Numbering numbering,
        String namespace,
        @Nullable Block wrapper,
        boolean published,
        OrderTerms terms,
        @Nullable String date,
        @Nullable Identity identity) {

    /** Creates the descriptor of a format without an identity. */
    public Descriptor(
            String id,
            Direction direction,
            String encoding,
            String source,
            String zone,
            @Nullable String envelope,
            Block body,
            FileName fileName,
            @Nullable Numbering numbering,
            String namespace,
            @Nullable Block wrapper,
            boolean published,
            OrderTerms terms,
            @Nullable String date) {
        this(
                id, direction, encoding, source, zone, envelope, body, fileName, numbering, namespace, wrapper,
                published, terms, date, null);
    }

    /** Creates the descriptor of one of our own formats, without a namespace or a header. */
    public Descriptor(
            String id,
            Direction direction,
            String encoding,
            String source,
            String zone,
            @Nullable String envelope,
            Block body,
            FileName fileName,
            @Nullable Numbering numbering) {
        this(
                id,
                direction,
                encoding,
                source,
                zone,
                envelope,
                body,
                fileName,
                numbering,
                "",
                null,
                false,
                OrderTerms.NONE,
                null);
    }

    /** Returns the block that holds all of a document's values: the wrapper if there is one, and else the body. */
    public Block outermost() {
        return wrapper != null ? wrapper : body;
    }

    /** Tells whether the root holds nothing but the body. No handler sees such a root. */
    public boolean hasBareEnvelope() {
        return envelope != null && wrapper == null;
    }

    /** Returns the root element as a block, also where it is a bare envelope. */
    public Block rootBlock() {
        return hasBareEnvelope()
                ? new Block(
                        root(),
                        root(),
                        Text.NONE,
                        Text.NONE,
                        1,
                        1,
                        List.of(),
                        Set.of(),
                        List.of(),
                        List.of(body),
                        List.of(),
                        namespace,
                        Content.of(List.of(), List.of(body)),
                        List.of(),
                        Validity.ALWAYS)
                : outermost();
    }

    /**
     * Returns the fields that stand at most once in a document, as the columns of one row. A field of an inner block is
     * named by its path from the body or the envelope, such as {@code PAYER/IBAN}, and is required only if its blocks are.
     * A total names its fields in the same way.
     */
    public List<Field> singleFields() {
        return SingleFields.of(this);
    }

    /** Returns the name among {@link #singleFields()} of a field that was found from {@link #outermost()} or below. */
    public String singleName(FieldNames.Match match) {
        List<String> path = match.path();
        boolean inBody = wrapper != null && path.size() > 1 && path.get(1).equals(body.name());
        List<String> below = path.subList(inBody ? 2 : 1, path.size());
        return below.isEmpty() ? match.field().name() : String.join("/", below);
    }

    /** Returns the document's name for people. */
    public Text title() {
        return body.title();
    }

    /** Returns the name of the root element. */
    public String root() {
        return envelope == null ? body.name() : envelope;
    }

    /** Returns the XML declaration that is written. */
    public String declaration() {
        return "<?xml version=\"1.0\" encoding=\"" + encoding + "\"?>";
    }

    /** Tells whether the document has an official printed form. */
    public boolean hasForm() {
        return body.fields().stream().anyMatch(field -> field.form() != null);
    }

    /** Tells whether some field, block, code or rule holds only from or until a day. */
    public boolean changesByDate() {
        return outermost().distinctBlocks().stream()
                .anyMatch(block -> block.validity().isLimited()
                        || block.rules().stream()
                                .anyMatch(rule -> rule.validity().isLimited())
                        || block.fields().stream().anyMatch(Field::changesByDate));
    }

    /** Returns the day that it is for the document's receiver. */
    public LocalDate today(Clock clock) {
        return now(clock).toLocalDate();
    }

    /** Returns the time that it is for the document's receiver. */
    public LocalDateTime now(Clock clock) {
        return LocalDateTime.now(clock.withZone(ZoneId.of(zone)));
    }

    /** Returns the document's code. The whole model would fill a log. */
    @Override
    public String toString() {
        return id;
    }
}
