package kz.esep.core.spi;

/** Receives a document's tree from a reader, starting with the root element. Positions count from 1, or are 0. */
public interface Intake {
    /** An element starts. */
    void start(String name, int line, int column);

    /** The open element has a field. Its fields come before the elements inside it. */
    void field(String name, String value, int line, int column);

    /** The open element ends. */
    void end();
}
