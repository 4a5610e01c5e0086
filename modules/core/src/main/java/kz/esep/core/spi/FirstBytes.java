package kz.esep.core.spi;

import java.nio.charset.Charset;
import java.util.Optional;
import kz.esep.core.internal.decode.Prolog;
import kz.esep.core.internal.decode.WrongFiles;

/** What the first bytes of a file show, for readers of tables and other files that are not XML. */
public final class FirstBytes {
    private final byte[] head;
    private final Prolog prolog;

    private FirstBytes(byte[] head) {
        this.head = head;
        this.prolog = Prolog.of(head);
    }

    /** Looks at a file's start, or at all of it. */
    public static FirstBytes of(byte[] head) {
        return new FirstBytes(head);
    }

    /** Returns the encoding that a byte-order mark or the zeros of UTF-16 prove. */
    public Optional<Charset> evidentEncoding() {
        return Optional.ofNullable(prolog.evident());
    }

    /** Returns the length of the byte-order mark. */
    public int markLength() {
        return prolog.markLength();
    }

    /** Tells whether the text starts like this, after any mark and blanks. */
    public boolean startsWith(String ascii) {
        return prolog.start().stripLeading().startsWith(ascii);
    }

    /** Says what the file is, if it is empty or recognisably not text. */
    public Optional<Message> describeUnlessText() {
        return WrongFiles.describeUnlessText(head);
    }
}
