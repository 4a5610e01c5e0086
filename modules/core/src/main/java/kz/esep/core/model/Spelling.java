package kz.esep.core.model;

import java.time.format.DateTimeFormatter;

/**
 * Another way in which a date or time may be spelt.
 *
 * @param pattern a {@link DateTimeFormatter} pattern
 * @param warns whether reading it gives a warning
 */
public record Spelling(String pattern, boolean warns) {}
