package kz.esep.core.support;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Holds output back until it is known to be wanted: in memory while it is small, then in a self-deleting file. */
public final class Spool extends OutputStream {
    private static final int MEMORY = 1 << 20;

    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
    private @Nullable FileChannel overflow;

    /** Creates an empty spool. */
    public Spool() {}

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        pending.write(bytes, offset, length);
        if (pending.size() >= MEMORY) {
            if (overflow == null) {
                overflow = FileChannel.open(
                        Files.createTempFile("esep", ".spool"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            pending.writeTo(Channels.newOutputStream(overflow));
            pending.reset();
        }
    }

    /** Returns all that was written, from its start. Nothing more may be written afterwards. */
    public InputStream replay() throws IOException {
        var tail = new ByteArrayInputStream(pending.toByteArray());
        if (overflow == null) {
            return tail;
        }
        var head = new BufferedInputStream(Channels.newInputStream(overflow.position(0)), 1 << 16) {
            @Override
            public void close() {}
        };
        return new SequenceInputStream(head, tail);
    }

    @Override
    public void close() throws IOException {
        if (overflow != null) {
            overflow.close();
        }
    }
}
