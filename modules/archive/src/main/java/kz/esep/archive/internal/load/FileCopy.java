package kz.esep.archive.internal.load;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import kz.esep.archive.internal.store.KeptBytes;
import kz.esep.core.support.Digests;
import kz.esep.core.support.Spool;
import org.jspecify.annotations.Nullable;

/** A private copy of a file, so that the bytes that are kept are those that were checked. */
final class FileCopy implements Closeable {
    private final Spool bytes = new Spool();
    private final Spool packed = new Spool();
    private @Nullable CompletableFuture<InputStream> packing;
    private long size;
    private String digest = "";

    /** Copies a stream, and closes it. */
    void take(InputStream file) throws IOException {
        MessageDigest sha = Digests.sha256();
        byte[] buffer = new byte[1 << 16];
        boolean afterReturn = false;
        try (file) {
            for (int count = file.read(buffer); count >= 0; count = file.read(buffer)) {
                bytes.write(buffer, 0, count);
                size += count;
                int kept = 0;
                for (int i = 0; i < count; i++) {
                    byte next = buffer[i];
                    if (next != '\n' || !afterReturn) {
                        buffer[kept++] = next == '\r' ? (byte) '\n' : next;
                    }
                    afterReturn = next == '\r';
                }
                sha.update(buffer, 0, kept);
            }
        }
        digest = Digests.text(sha);
    }

    long size() {
        return size;
    }

    /** Returns a digest that line ends do not change. */
    String digest() {
        return digest;
    }

    InputStream open() throws IOException {
        return bytes.replay();
    }

    /** Packs the bytes, once and on another thread. Nothing else may read them until that has ended. */
    CompletableFuture<InputStream> packed() {
        if (packing == null) {
            packing = pack();
        }
        return packing;
    }

    private CompletableFuture<InputStream> pack() {
        return CompletableFuture.supplyAsync(
                () -> {
                    try {
                        KeptBytes.pack(open(), packed);
                        return packed.replay();
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                work -> new Thread(work, "esep-packer").start());
    }

    /** Tells whether these bytes go on where a shorter file's end. */
    boolean startsWith(InputStream shorter) throws IOException {
        if (packing != null) {
            packing.join();
        }
        InputStream own = open();
        for (byte[] part = shorter.readNBytes(1 << 16); part.length > 0; part = shorter.readNBytes(1 << 16)) {
            if (!Arrays.equals(part, own.readNBytes(part.length))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void close() throws IOException {
        try (packed) {
            bytes.close();
        }
    }
}
