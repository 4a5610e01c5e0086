package kz.esep.export.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import kz.esep.core.model.Descriptor;
import kz.esep.core.spi.Intake;
import kz.esep.core.spi.SourceReader;
import kz.esep.core.support.FileStart;

/** Reads the JSON that {@link JsonWriter} writes, with its keys in any order. */
public final class JsonSource implements SourceReader {
    @Override
    public boolean recognises(byte[] head) {
        return FileStart.of(head).startsWith("{");
    }

    @Override
    public void read(InputStream content, List<Descriptor> formats, Intake intake) throws IOException {
        JsonTree.read(content, formats, intake);
    }
}
