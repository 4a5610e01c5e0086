package kz.esep.core.internal.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import kz.esep.core.internal.finding.CoreMessages;
import kz.esep.core.internal.finding.InputLimits;
import kz.esep.core.internal.finding.Notice;
import kz.esep.core.model.Severity;
import kz.esep.core.spi.Message;
import kz.esep.core.spi.Refusal;
import kz.esep.core.support.CodePages;
import kz.esep.core.support.FileStart;
import org.jspecify.annotations.Nullable;

/**
 * Decodes XML strictly, and believes the bytes over the declaration where they leave no doubt. The declaration reaches
 * the parser as blanks, so that positions stay true and blank lines may precede it.
 */
public final class DecodingReader extends Reader {

    /** Hears what decoding finds. */
    public interface Listener {
        default void notice(Notice notice) {}

        /** The encoding of the bytes has been settled. */
        default void decodedAs(Charset charset) {}
    }

    private static final int WINDOW = 64 * 1024;

    private final FileStart fileStart;
    private final InputStream rest;
    private final Listener events;
    private final BooleanSupplier anyScript;
    private final ByteBuffer bytes;
    private CharsetDecoder decoder;
    private boolean ended;
    private int blanked;
    private int sinceProgress;
    private @Nullable Refusal pending;

    /** Characters that hint at a wrong code page, held back until the parser has read all before them. */
    private CharBuffer doubtful = CharBuffer.allocate(0);

    /**
     * Creates a reader.
     *
     * @param anyScript tells whether the document may be in any language, so that only its declaration can be trusted
     */
    public DecodingReader(
            FileStart fileStart, byte[] head, InputStream rest, Listener events, BooleanSupplier anyScript) {
        this.anyScript = anyScript;
        this.fileStart = fileStart;
        this.rest = rest;
        this.events = events;
        this.bytes = ByteBuffer.wrap(
                Arrays.copyOf(head, head.length + 8), fileStart.markLength(), head.length - fileStart.markLength());
        this.decoder = decoderFor(initialCharset());
    }

    /** Notes that the parser has finished a token. One endless token would otherwise fill the heap. */
    public void progress() {
        sinceProgress = 0;
    }

    /** Tells whether the parser has been given the whole file. */
    public boolean isExhausted() {
        return ended && !bytes.hasRemaining();
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (doubtful.hasRemaining() && anyScript.getAsBoolean()) {
            pending = null;
            int count = Math.min(length, doubtful.remaining());
            doubtful.get(target, offset, count);
            return count;
        }
        CharBuffer out = CharBuffer.wrap(target, offset, length);
        while (out.position() == offset && pending == null && !isExhausted()) {
            decodeSome(out);
        }
        int count = inspect(target, offset, out.position() - offset);
        // What precedes a fault is delivered first, so that the parser's position is that of the fault.
        if (count == 0 && pending != null) {
            throw pending;
        }
        sinceProgress += count;
        if (sinceProgress > InputLimits.TOKEN_LENGTH) {
            throw CoreMessages.refusal("limit.token", InputLimits.TOKEN_LENGTH);
        }
        return count == 0 ? -1 : count;
    }

    @Override
    public void close() {}

    private Charset initialCharset() {
        Charset declared = declared().orElse(null);
        Charset evident = fileStart.evident();
        if (evident != null) {
            if (fileStart.label().isPresent()
                    && (declared == null || !evident.name().startsWith(declared.name()))) {
                warnOfActual(evident);
            }
            return evident;
        }
        if (fileStart.label().isEmpty() || UTF_8.equals(declared)) {
            return UTF_8;
        }
        if (declared == null || declared.name().contains("UTF")) {
            warnOfActual(UTF_8);
            return UTF_8;
        }
        // ASCII reads the same in every candidate, so the choice waits for the first other byte.
        return StandardCharsets.US_ASCII;
    }

    private void decodeSome(CharBuffer out) throws IOException {
        int before = out.position();
        CoderResult result = decoder.decode(bytes, out, false);
        if (out.position() > before) {
            return;
        }
        if (result.isUnderflow() && !ended) {
            fill();
        } else if (result.isUnderflow()) {
            pending = CoreMessages.refusal("cut-short");
        } else if (isUndecided()) {
            fill();
            chooseCharset();
        } else {
            pending = fileStart.evident() == null && decoder.charset().equals(UTF_8)
                    ? CoreMessages.refusal("encoding.not-utf8")
                    : CoreMessages.refusal(
                            "encoding.bad-byte", decoder.charset().name());
        }
    }

    private void fill() throws IOException {
        bytes.compact();
        int wanted = bytes.remaining();
        int count = ended ? 0 : rest.readNBytes(bytes.array(), bytes.position(), wanted);
        ended = ended || count < wanted;
        bytes.position(bytes.position() + count).flip();
    }

    private boolean isUndecided() {
        return decoder.charset().equals(StandardCharsets.US_ASCII);
    }

    private void chooseCharset() {
        Charset declared = declared().orElseThrow();
        if (isEvidentlyUtf8()) {
            warnOfActual(UTF_8);
            decoder = decoderFor(UTF_8);
        } else if (anyScript.getAsBoolean()
                || (declared.canEncode() && declared.newEncoder().canEncode('Ж'))) {
            decoder = decoderFor(declared);
        } else {
            pending = CoreMessages.refusal(
                    "encoding.not-cyrillic", fileStart.label().orElseThrow());
        }
    }

    /** A few Cyrillic pairs are valid UTF-8 by chance, but they then spell scripts that no one here writes. */
    private boolean isEvidentlyUtf8() {
        CharBuffer sample = CharBuffer.allocate(WINDOW);
        if (UTF_8.newDecoder().decode(bytes.duplicate(), sample, false).isError()) {
            return false;
        }
        return sample.flip()
                        .chars()
                        .anyMatch(
                                c -> (c >= 0x80 && c <= 0xFF) || (c >= 'А' && c <= 'я') || (c >= 0x2000 && c <= 0x21FF))
                || sample.chars().filter(c -> c >= 0x80).count() > 3;
    }

    /** Blanks the declaration, and returns how many characters precede the first sign of a wrong code page. */
    private int inspect(char[] text, int offset, int count) {
        for (int i = offset;
                i < offset + count && blanked < fileStart.declaration().length();
                i++, blanked++) {
            text[i] = text[i] == '\n' || text[i] == '\r' ? text[i] : ' ';
        }
        if (!isUndecided() && !decoder.charset().name().startsWith("UTF")) {
            for (int i = 0; i < count; i++) {
                if (CodePages.isForeignCyrillic(text[offset + i]) && !anyScript.getAsBoolean()) {
                    doubtful = CharBuffer.wrap(Arrays.copyOfRange(text, offset + i, offset + count));
                    pending = CoreMessages.refusal(
                            "encoding.other-code-page", fileStart.label().orElseThrow(), text[offset + i]);
                    return i;
                }
            }
        }
        return count;
    }

    private CharsetDecoder decoderFor(Charset charset) {
        if (!charset.equals(StandardCharsets.US_ASCII)) {
            events.decodedAs(charset);
        }
        return charset.newDecoder();
    }

    private Optional<Charset> declared() {
        return fileStart.label().flatMap(CodePages::forLabel);
    }

    private void warnOfActual(Charset actual) {
        Message message =
                CoreMessages.get("encoding.contradicted", fileStart.label().orElseThrow(), actual.name());
        events.notice(Notice.ofFile(Severity.WARNING, message));
    }
}
