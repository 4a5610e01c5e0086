package kz.esep.archive.internal.store;

import java.io.ByteArrayInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import kz.esep.archive.internal.sql.Session;

/** The files themselves. Each is one gzip stream in numbered parts, so that no driver holds more than a part. */
public record KeptBytes(Session session) {
    private static final int PART = 1 << 20;

    /** Packs a file for {@link #add}. */
    public static void pack(InputStream file, OutputStream packed) throws IOException {
        try (var gzip =
                new GZIPOutputStream(
                        new FilterOutputStream(packed) {
                            @Override
                            public void write(byte[] bytes, int offset, int length) throws IOException {
                                packed.write(bytes, offset, length);
                            }

                            @Override
                            public void close() {}
                        },
                        1 << 16) {
                    {
                        def.setLevel(Deflater.BEST_SPEED);
                    }
                }) {
            file.transferTo(gzip);
        }
    }

    public void add(long id, InputStream packed) throws IOException {
        long part = 0;
        for (byte[] bytes = packed.readNBytes(PART); bytes.length > 0; bytes = packed.readNBytes(PART)) {
            session.update("INSERT INTO archive_bytes VALUES (?, ?, ?)", id, part++, bytes);
        }
    }

    /** Opens a file, inside a transaction. Damage is an {@link IOException}, at the latest at its end. */
    public InputStream open(long id) throws IOException {
        return new GZIPInputStream(
                new InputStream() {
                    private InputStream part = InputStream.nullInputStream();
                    private long next;

                    @Override
                    public int read() throws IOException {
                        byte[] one = new byte[1];
                        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
                    }

                    @Override
                    public int read(byte[] bytes, int offset, int length) throws IOException {
                        if (part.available() == 0) {
                            session.query(
                                            "SELECT gzip FROM archive_bytes WHERE report_id = ? AND part = ?",
                                            row -> row.getBytes(1),
                                            id,
                                            next++)
                                    .forEach(found -> part = new ByteArrayInputStream(found));
                        }
                        return part.read(bytes, offset, length);
                    }
                },
                1 << 16);
    }

    void delete(long id) throws IOException {
        session.update("DELETE FROM archive_bytes WHERE report_id = ?", id);
    }
}
