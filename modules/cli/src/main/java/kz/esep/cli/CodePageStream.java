package kz.esep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.util.Properties;
import java.util.function.BooleanSupplier;
import kz.esep.core.support.CodePages;

/** Shows UTF-8 on a Windows console, in its code page. A letter or sign that the page lacks becomes the nearest that it has. */
final class CodePageStream extends OutputStream {
    private static final String LACKING = "ӘәҒғҚқҢңӨөҰұҮүҺһІі“”„«»‘’–—›№\u00A0";
    private static final String NEAREST = "АаГгКкНнОоУуУуХхIi\"\"\"\"\"''-->N ";

    private final OutputStream console;
    private final Charset codePage;
    private final CharsetEncoder encoder;
    private final CharsetDecoder decoder = UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);

    /** The start of a character whose last bytes come with the next write. */
    private ByteBuffer rest = ByteBuffer.allocate(0);

    private CodePageStream(OutputStream console, Charset codePage) {
        this.console = console;
        this.codePage = codePage;
        this.encoder = codePage.newEncoder();
    }

    /**
     * Returns the stream itself unless it is such a console, so that files and pipes stay UTF-8.
     *
     * @param name {@code stdout} or {@code stderr}
     */
    static OutputStream around(OutputStream stream, String name, Properties system, BooleanSupplier interactive) {
        // Java 17 sets the first property only for a console. Later ones always set the second: for a pipe, never to an
        // OEM page.
        String ofConsole = system.getProperty("sun." + name + ".encoding");
        return CodePages.forLabel(requireNonNullElse(ofConsole, system.getProperty(name + ".encoding", "UTF-8")))
                .filter(page -> page.name().matches("(x-)?IBM\\d+")
                        || (page.name().startsWith("windows-")
                                && system.getProperty("os.name", "").startsWith("Windows")
                                && (ofConsole != null || interactive.getAsBoolean())))
                .<OutputStream>map(page -> new CodePageStream(stream, page))
                .orElse(stream);
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        rest = ByteBuffer.allocate(rest.remaining() + length)
                .put(rest)
                .put(bytes, offset, length)
                .flip();
        CharBuffer text = CharBuffer.allocate(rest.remaining());
        decoder.decode(rest, text, false);
        console.write(text.flip()
                .chars()
                .mapToObj(c -> nearest((char) c))
                .collect(joining())
                .getBytes(codePage));
    }

    @Override
    public void flush() throws IOException {
        console.flush();
    }

    private String nearest(char c) {
        int at = LACKING.indexOf(c);
        return encoder.canEncode(c)
                ? String.valueOf(c)
                : c == '…' ? "..." : at < 0 ? "?" : NEAREST.substring(at, at + 1);
    }
}
