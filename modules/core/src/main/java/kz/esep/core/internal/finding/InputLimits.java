package kz.esep.core.internal.finding;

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
}
