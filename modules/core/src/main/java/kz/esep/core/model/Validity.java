package kz.esep.core.model;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The days on which a field, block, code or rule holds, judged by a document's own date.
 *
 * @param from the first day, or null if it always has held
 * @param until the last day, or null if it goes on
 * @param required whether a document of those days must have the field or block, which its XSD leaves optional
 */
public record Validity(@Nullable LocalDate from, @Nullable LocalDate until, boolean required) implements Phrase {
    /** Stands for what has no dates. */
    public static final Validity ALWAYS = new Validity(null, null, false);

    private static final Text FROM = new Text("from %1$s", "с %1$s", "%1$s бастап");
    private static final Text UNTIL = new Text("through %2$s", "по %2$s", "%2$s дейін");
    private static final Text BETWEEN = new Text("from %s through %s", "с %s по %s", "%s бастап %s дейін");

    /** Tells whether there is a first or a last day. */
    public boolean isLimited() {
        return from != null || until != null;
    }

    /** Tells whether a day is among these. */
    public boolean covers(LocalDate day) {
        return (from == null || !day.isBefore(from)) && (until == null || !day.isAfter(until));
    }

    /** Tells whether all the days of another are among these. */
    public boolean covers(Validity other) {
        return covers(requireNonNullElse(other.from, LocalDate.MIN))
                && covers(requireNonNullElse(other.until, LocalDate.MAX));
    }

    /** Returns the days of a member that stands in a block with these. It is required there if it always is or says so. */
    Validity around(Validity member, boolean alwaysRequired, boolean blockAlwaysStands) {
        return new Validity(
                from == null || (member.from != null && member.from.isAfter(from)) ? member.from : from,
                until == null || (member.until != null && member.until.isBefore(until)) ? member.until : until,
                (required && alwaysRequired) || (member.required && (required || blockAlwaysStands)));
    }

    /** Returns the days in words, or the empty text if they are not limited. */
    @Override
    public String in(Language language) {
        return isLimited()
                ? (from == null ? UNTIL : until == null ? FROM : BETWEEN)
                        .in(language)
                        .formatted(from, until)
                : "";
    }
}
