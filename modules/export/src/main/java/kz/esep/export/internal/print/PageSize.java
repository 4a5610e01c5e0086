package kz.esep.export.internal.print;

import java.math.BigDecimal;

/** Fits the widest table to the paper and to the screen. */
final class PageSize {
    /** Printable widths of A4, and the widest character of the font, in hundredths of a point and of the font size. */
    private static final int PORTRAIT = 52_700;

    private static final int LANDSCAPE = 77_300;
    private static final int CHARACTER = 66;
    private static final int FONT_SIZE = 8;

    private PageSize() {}

    static String css(int characters) {
        int needed = CHARACTER * Math.max(1, characters);
        boolean portrait = needed * FONT_SIZE <= PORTRAIT;
        BigDecimal size =
                BigDecimal.valueOf(Math.min(FONT_SIZE * 10, (portrait ? PORTRAIT : LANDSCAPE) * 10 / needed), 1);
        return "@page { size: A4 " + (portrait ? "portrait" : "landscape") + "; }\n"
                + "@media print { .rows { font-size: " + size + "pt; } }\n"
                + "@media screen { body { min-width: " + needed * 7 / 100 + "pt; max-width: "
                + Math.max(90, needed / 100) + "em; }"
                + " .rows { font-size: clamp(7pt, " + BigDecimal.valueOf(930_000 / needed, 2) + "vw, 10pt); } }\n";
    }
}
