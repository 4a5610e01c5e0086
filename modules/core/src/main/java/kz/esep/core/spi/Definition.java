package kz.esep.core.spi;

import java.util.List;
import kz.esep.core.model.Descriptor;

/** The generated side of a format. Recognition uses only the names, so a descriptor is built only when needed. */
public interface Definition {
    /** Returns the document's code. */
    String id();

    /** Returns the name of the root element. */
    String root();

    /** Builds the descriptor. */
    Descriptor descriptor();

    /** Builds the compiled rules. */
    List<Check> checks();

    /** Returns the absolute resource name of the XSD, which is loaded through this object's class. */
    String schema();
}
