package kz.esep.core.spi;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Optional;

/**
 * Finds encodings by their usual labels.
 *
 * @deprecated A helper of Esep's own modules, which is kept only for the programs that already call it.
 */
@Deprecated
public final class CodePages {

    public static final Charset WINDOWS_1251 = kz.esep.core.support.CodePages.WINDOWS_1251;
    public static final Charset KZ_1048 = kz.esep.core.support.CodePages.KZ_1048;
    public static final Charset PT154 = kz.esep.core.support.CodePages.PT154;

    private CodePages() {}

    public static Optional<Charset> forLabel(String label) {
        return kz.esep.core.support.CodePages.forLabel(label);
    }

    public static boolean isForeignCyrillic(int c) {
        return kz.esep.core.support.CodePages.isForeignCyrillic(c);
    }

    public static String lacking(CharsetEncoder encoder, String text) {
        return kz.esep.core.support.CodePages.lacking(encoder, text);
    }
}
