package kz.esep.core;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The bytes of a document, and its file name if it has one. Without a name, the rules about names are skipped. */
public final class Input {
    private interface Opener {
        InputStream open() throws IOException;
    }

    private final Opener opener;
    private final @Nullable String fileName;

    private Input(Opener opener, @Nullable String fileName) {
        this.opener = opener;
        this.fileName = fileName;
    }

    /** Returns the content of a file. A pipe or device has no name that a rule could apply to. */
    public static Input of(Path file) {
        String name = Files.isRegularFile(file) ? String.valueOf(file.getFileName()) : null;
        return new Input(() -> Files.newInputStream(file), name);
    }

    /** Returns the bytes, which are not copied. */
    public static Input of(byte[] bytes) {
        return new Input(() -> new ByteArrayInputStream(bytes), null);
    }

    /** Returns the rest of a stream. It can be read once, and the caller closes it. */
    public static Input of(InputStream stream) {
        InputStream leftOpen = new BufferedInputStream(stream) {
            @Override
            public void close() {}
        };
        return new Input(() -> leftOpen, null);
    }

    /** Returns the same bytes under a file name. */
    public Input named(String fileName) {
        return new Input(opener, fileName);
    }

    /** Returns the file's name without its folder. */
    public Optional<String> fileName() {
        return Optional.ofNullable(fileName);
    }

    /** Opens the bytes for reading. */
    public InputStream open() throws IOException {
        return opener.open();
    }
}
