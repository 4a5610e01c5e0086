package kz.esep.core.spi;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.ServiceLoader;
import kz.esep.core.model.Descriptor;

/** Reads documents from something other than XML. Found through {@link ServiceLoader}. */
public interface SourceReader {
    /** Tells whether a file that starts with these bytes is for this reader. */
    boolean recognises(byte[] head);

    /**
     * Passes the document to the intake.
     *
     * @param formats the formats that the caller expects
     * @throws Refusal if the content cannot be read
     */
    void read(InputStream content, List<Descriptor> formats, Intake intake) throws IOException;
}
