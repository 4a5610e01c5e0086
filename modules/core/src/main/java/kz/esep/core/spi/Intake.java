package kz.esep.core.spi;

/** Receives a document's tree from a reader, starting with the root element. Positions count from 1, or are 0. */
public interface Intake {
    /** An element starts. */
    void start(String name, int line, int column);

    /**
     * The open element has a field. A field comes before the elements inside it, unless the schema puts it later. The
     * root's first field may be {@code xmlns}, which gives its namespace.
     */
    void field(String name, String value, int line, int column);

    /** The open element ends. */
    void end();

    /** Tells whether the reader may stop, since nothing more is wanted. */
    default boolean isSatisfied() {
        return false;
    }
}
