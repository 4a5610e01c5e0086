package kz.esep.core.model;

import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * Everything that an XSD says about one format.
 *
 * @param id the document's code, such as {@code CNT}
 * @param direction who writes it
 * @param encoding the encoding's label, as the XML declaration spells it
 * @param source the specification that it follows
 * @param zone the time zone in which today is taken
 * @param envelope a root element that only wraps the body, or null if the body is the root
 * @param body the outermost block
 * @param fileName how its file is named
 * @param numbering how orders are numbered, or null for a document that the ledger does not hold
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
        @Nullable Numbering numbering) {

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

    /** Returns the day that it is for the document's receiver. */
    public LocalDate today(Clock clock) {
        return now(clock).toLocalDate();
    }

    /** Returns the time that it is for the document's receiver. */
    public LocalDateTime now(Clock clock) {
        return LocalDateTime.now(clock.withZone(ZoneId.of(zone)));
    }
}
