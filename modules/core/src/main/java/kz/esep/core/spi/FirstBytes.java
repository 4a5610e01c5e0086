package kz.esep.core.spi;

import java.nio.charset.Charset;
import java.util.Optional;
import kz.esep.core.support.FileStart;
import kz.esep.core.support.WrongFiles;

/**
 * What the first bytes of a file show.
 *
 * @deprecated A helper of Esep's own modules, which is kept only for the programs that already call it.
 */
@Deprecated
public final class FirstBytes {

    private final byte[] head;

    private FirstBytes(byte[] head) {
        this.head = head;
    }

    public static FirstBytes of(byte[] head) {
        return new FirstBytes(head);
    }

    public Optional<Charset> evidentEncoding() {
        return Optional.ofNullable(FileStart.of(head).evident());
    }

    public int markLength() {
        return FileStart.of(head).markLength();
    }

    public boolean startsWith(String ascii) {
        return FileStart.of(head).startsWith(ascii);
    }

    public Optional<Message> describeUnlessText() {
        return WrongFiles.describeUnlessText(head);
    }
}
