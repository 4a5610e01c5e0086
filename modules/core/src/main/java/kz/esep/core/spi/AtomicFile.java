package kz.esep.core.spi;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/**
 * A file that appears whole or not at all.
 *
 * @deprecated A helper of Esep's own modules, which is kept only for the programs that already call it.
 */
@Deprecated
public final class AtomicFile implements Closeable {

    private final kz.esep.core.support.AtomicFile file;

    private AtomicFile(Path target) throws IOException {
        file = kz.esep.core.support.AtomicFile.beside(target);
    }

    public static AtomicFile beside(Path target) throws IOException {
        return new AtomicFile(target);
    }

    public OutputStream stream() {
        return file.stream();
    }

    public void commit() throws IOException {
        file.commit();
    }

    public void commitAsNew() throws IOException {
        file.commitAsNew();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
