package kz.esep.core.support;

/** The ids of the findings that some code branches on. Each is the start of a key of a message. */
public final class FindingIds {
    public static final String AMBIGUOUS = "AMBIGUOUS";
    public static final String BAD_CONTENT = "BAD-CONTENT";
    public static final String BAD_VALUE = "BAD-VALUE";
    public static final String BLOCK_COUNT = "BLOCK-COUNT";
    public static final String LIMIT = "LIMIT";
    public static final String ENVELOPE = "ENVELOPE";
    public static final String MISSING_BODY = "MISSING-BODY";
    public static final String MISSING_COLUMN = "MISSING-COLUMN";
    public static final String MISSING_VALUE = "MISSING-VALUE";
    public static final String NOT_UNIQUE = "NOT-UNIQUE";
    public static final String OTHER_DAY = "OTHER-DAY";
    public static final String SPELLING = "SPELLING";
    public static final String TABLE = "TABLE";
    public static final String TOO_LONG = "TOO-LONG";
    public static final String UNKNOWN_BLOCK = "UNKNOWN-BLOCK";
    public static final String UNKNOWN_CODE = "UNKNOWN-CODE";
    public static final String UNKNOWN_COLUMN = "UNKNOWN-COLUMN";
    public static final String UNKNOWN_FIELD = "UNKNOWN-FIELD";
    public static final String UNKNOWN_FORMAT = "UNKNOWN-FORMAT";
    public static final String UNKNOWN_REFERENCE = "UNKNOWN-REFERENCE";
    public static final String WRONG_ORDER = "WRONG-ORDER";
    public static final String ZONE_DATA = "ZONE-DATA";

    private FindingIds() {}
}
