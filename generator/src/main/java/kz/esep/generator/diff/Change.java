package kz.esep.generator.diff;

import static java.util.stream.Collectors.joining;

import java.util.Set;

/**
 * One difference between two releases.
 *
 * @param place the document and path, or the jar and Java member
 * @param what the difference in words
 * @param impacts whom it breaks
 */
public record Change(String place, String what, Set<Impact> impacts) {
    /** Returns whom the change breaks, in words. */
    public String breaks() {
        return impacts.isEmpty()
                ? "nobody"
                : impacts.stream().sorted().map(Impact::label).collect(joining(", "));
    }
}
