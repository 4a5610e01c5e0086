package kz.esep.archive;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;

/**
 * One thing that a report is about, as its schema's {@code e:identity} says. A part that the report does not name is
 * empty, and then might be any.
 */
public record Cover(String firm, String account, String session) {
    /** Returns the parts that it has, such as {@code ALTYN / S+ALTYN00001 / 1}. */
    @Override
    public String toString() {
        return Stream.of(firm, account, session).filter(part -> !part.isEmpty()).collect(joining(" / "));
    }
}
