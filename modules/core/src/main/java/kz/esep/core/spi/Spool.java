package kz.esep.core.spi;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/**
 * Holds output back until it is known to be wanted.
 *
 * @deprecated A helper of Esep's own modules, which is kept only for the programs that already call it.
 */
@Deprecated
public final class Spool extends OutputStream {

    private final kz.esep.core.support.Spool spool = new kz.esep.core.support.Spool();

    public Spool() {}

    @Override
    public void write(int b) throws IOException {
        spool.write(b);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        spool.write(bytes, offset, length);
    }

    public InputStream replay() throws IOException {
        return spool.replay();
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
