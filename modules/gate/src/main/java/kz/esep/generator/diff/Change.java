package kz.esep.generator.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.Set;
import java.util.UUID;

/**
 * One difference between two releases.
 *
 * @param place the document and path, or the jar and Java member
 * @param what the difference in words
 * @param impacts whom it breaks
 * @param evidence what tells it from another change with the same words, or empty
 */
public record Change(String place, String what, Set<Impact> impacts, String evidence) {
    /** Creates a change whose words say all. */
    public Change(String place, String what, Set<Impact> impacts) {
        this(place, what, impacts, "");
    }

    /** Returns whom the change breaks, in words. */
    public String breaks() {
        return impacts.isEmpty()
                ? "nobody"
                : impacts.stream().sorted().map(Impact::label).collect(joining(", "));
    }

    /** Returns the name by which it is accepted. It follows from the change, so accepting one accepts no other. */
    public String id() {
        return UUID.nameUUIDFromBytes(String.join("\n", place, what, evidence).getBytes(UTF_8))
                .toString()
                .substring(0, 8);
    }

    /** Tells whether only a person can say that it needs no major version. */
    public boolean needsAcceptance() {
        return impacts.contains(Impact.REVIEW) || impacts.contains(Impact.RESULTS);
    }
}
