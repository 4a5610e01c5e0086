package kz.esep.core.internal.finding;

import java.util.Set;

/** The limits that keep any input within a small heap. All are far above real use; docs/reading.md states them. */
public final class InputLimits {
    public static final int DEPTH = 64;
    public static final int ATTRIBUTES = 256;
    public static final int VALUE_LENGTH = 10_000;
    public static final int NUMBER_LENGTH = 100;
    public static final int NAME_LENGTH = 256;
    public static final int DISTINCT_NAMES = 2_000;
    public static final int TOKEN_LENGTH = 1_000_000;
    public static final int FINDINGS_OF_A_SEVERITY = 1_000;

    private InputLimits() {}

    /** Bounds the names that are not in any schema, since the parser keeps each one. */
    public static void countName(Set<String> seen, String name) {
        if (name.length() > NAME_LENGTH) {
            throw CoreMessages.refusal("limit.name", NAME_LENGTH);
        }
        if (seen.add(name) && seen.size() > DISTINCT_NAMES) {
            throw CoreMessages.refusal("limit.names", DISTINCT_NAMES);
        }
    }
}
