package kz.esep.export.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import kz.esep.core.support.Lazy;
import kz.esep.core.support.OwnLoader;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.jspecify.annotations.Nullable;

/**
 * Runs PDFBox without the system's fonts, whose search would leave a cache in the user's home folder. PDFBox has one
 * font mapper for the whole JVM, so ours passes the application's own calls on to the one that it had.
 */
public final class PdfBox {
    public static final String REGULAR = "DejaVuSans.ttf";
    public static final String BOLD = "DejaVuSans-Bold.ttf";

    /** Set while a thread works for Esep. The font stands in for any that a PDF does not embed. */
    private static final ThreadLocal<@Nullable Lazy<TrueTypeFont>> STAND_IN = new ThreadLocal<>();

    private record Mapper(FontMapper applications) implements FontMapper {
        @Override
        public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
            Lazy<TrueTypeFont> ours = STAND_IN.get();
            return ours == null ? applications.getTrueTypeFont(name, descriptor) : new FontMapping<>(ours.get(), false);
        }

        @Override
        public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
            Lazy<TrueTypeFont> ours = STAND_IN.get();
            return ours == null ? applications.getFontBoxFont(name, descriptor) : new FontMapping<>(ours.get(), false);
        }

        @Override
        public CIDFontMapping getCIDFont(String name, PDFontDescriptor descriptor, PDCIDSystemInfo system) {
            Lazy<TrueTypeFont> ours = STAND_IN.get();
            return ours == null
                    ? applications.getCIDFont(name, descriptor, system)
                    : new CIDFontMapping(null, ours.get(), false);
        }
    }

    private PdfBox() {}

    public static <T> T call(OwnLoader.Work<T, IOException> work) throws IOException {
        STAND_IN.set(new Lazy<>(() -> font(REGULAR)));
        try {
            return OwnLoader.call(PdfBox.class, () -> {
                installMapper();
                return work.run();
            });
        } finally {
            STAND_IN.remove();
        }
    }

    /** Returns a font that is held in memory, and so need not be closed. */
    public static TrueTypeFont font(String name) {
        try (InputStream file = fontFile(name)) {
            return new TTFParser().parse(new RandomAccessReadBuffer(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static InputStream fontFile(String name) {
        return requireNonNull(
                PdfBox.class.getClassLoader().getResourceAsStream("net/sf/jasperreports/fonts/dejavu/" + name), name);
    }

    private static synchronized void installMapper() {
        if (!(FontMappers.instance() instanceof Mapper)) {
            FontMappers.set(new Mapper(FontMappers.instance()));
        }
    }
}
