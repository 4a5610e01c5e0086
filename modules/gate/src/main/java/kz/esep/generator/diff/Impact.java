package kz.esep.generator.diff;

/** Whom a change breaks. A change without any impact breaks nobody. */
public enum Impact {
    /** Documents that were valid now fail. */
    WRITERS("writers"),
    /** Documents that are now valid fail the old schema. */
    READERS("readers"),
    /** Code that compiled against the old classes may not compile or link. */
    JAVA("Java callers"),
    /** No program can decide, so a person must. */
    REVIEW("needs review"),
    /** Documents or tables that are still read give another result. */
    RESULTS("old results");

    private final String label;

    Impact(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }
}
