package kz.esep.core.support;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** A code page that is windows-1251 except in the bytes 0x80 to 0xBF. */
final class CyrillicCodePage extends Charset {
    private static final char UNDEFINED = '\uFFFD';

    private final String upperHalf;

    CyrillicCodePage(String name, String from80ToBF) {
        super(name, null);
        var characters = new StringBuilder(from80ToBF);
        IntStream.rangeClosed('А', 'я').forEach(characters::appendCodePoint);
        this.upperHalf = characters.toString();
    }

    @Override
    public boolean contains(Charset other) {
        return other.equals(this) || other.equals(StandardCharsets.US_ASCII);
    }

    @Override
    public CharsetDecoder newDecoder() {
        return new CharsetDecoder(this, 1, 1) {
            @Override
            protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
                while (in.hasRemaining() && out.hasRemaining()) {
                    byte b = in.get(in.position());
                    char c = b >= 0 ? (char) b : upperHalf.charAt(b & 0x7F);
                    if (c == UNDEFINED) {
                        return CoderResult.unmappableForLength(1);
                    }
                    in.get();
                    out.put(c);
                }
                return in.hasRemaining() ? CoderResult.OVERFLOW : CoderResult.UNDERFLOW;
            }
        };
    }

    @Override
    public CharsetEncoder newEncoder() {
        return new CharsetEncoder(this, 1, 1) {
            @Override
            protected CoderResult encodeLoop(CharBuffer in, ByteBuffer out) {
                while (in.hasRemaining() && out.hasRemaining()) {
                    char c = in.get(in.position());
                    int code = c < 0x80 ? c : upperHalf.indexOf(c) | 0x80;
                    if (code < 0 || c == UNDEFINED) {
                        return CoderResult.unmappableForLength(1);
                    }
                    in.get();
                    out.put((byte) code);
                }
                return in.hasRemaining() ? CoderResult.OVERFLOW : CoderResult.UNDERFLOW;
            }
        };
    }
}
