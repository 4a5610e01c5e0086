package kz.esep.orders.internal.workbook;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.hssf.record.PaletteRecord;

/** The colours of a workbook, which a style names before the file defines them. */
final class Palette {
    enum Source {
        RGB,
        INDEX,
        THEME
    }

    /** A colour, darkened by a tint down to -1 or lightened by one up to 1. */
    record Colour(Source source, int value, double tint) {
        static final Colour BLACK = new Colour(Source.RGB, 0, 0);
        static final Colour WHITE = new Colour(Source.RGB, 0xFFFFFF, 0);

        static Colour indexed(int index) {
            return new Colour(Source.INDEX, index, 0);
        }
    }

    /** The colours that a number format can name, by their index. */
    private static final List<String> NAMES =
            List.of("black", "white", "red", "green", "blue", "yellow", "magenta", "cyan");

    private static final Pattern NUMBERED = Pattern.compile("color ?\\d\\d?");

    private static final int WINDOW_BACKGROUND = 65;

    /** By the WCAG's measure, in which equal colours have 1 and the palest grey of Excel has 1.12 on white. */
    private static final double LEAST_CONTRAST = 1.15;

    private final Map<Integer, Integer> indexed = new HashMap<>(Map.of(WINDOW_BACKGROUND, Colour.WHITE.value()));
    private final Map<Integer, Integer> theme = new HashMap<>(Map.of(0, Colour.WHITE.value(), 1, 0));

    Palette() {
        define(new PaletteRecord());
        IntStream.range(0, NAMES.size()).forEach(i -> defineIndexed(i, indexed.getOrDefault(i + NAMES.size(), 0)));
    }

    /** Returns the colour that a number format names, such as White or Color2. */
    static Colour named(String name, Colour otherwise) {
        String key = name.toLowerCase(Locale.ROOT);
        if (NUMBERED.matcher(key).matches()) {
            return Colour.indexed(Integer.parseInt(key.replaceAll("\\D", "")) + NAMES.size() - 1);
        }
        return NAMES.contains(key) ? Colour.indexed(NAMES.indexOf(key)) : otherwise;
    }

    void define(PaletteRecord palette) {
        for (int index = PaletteRecord.FIRST_COLOR_INDEX; palette.getColor(index) != null; index++) {
            byte[] rgb = palette.getColor(index);
            defineIndexed(index, (rgb[0] & 0xFF) << 16 | (rgb[1] & 0xFF) << 8 | (rgb[2] & 0xFF));
        }
    }

    void defineIndexed(int index, int rgb) {
        indexed.put(index, rgb);
    }

    void defineTheme(int index, int rgb) {
        theme.put(index, rgb);
    }

    boolean areAlike(Colour one, Colour other) {
        if (!isKnown(one) || !isKnown(other)) {
            return one.equals(other);
        }
        double contrast = (luminance(one) + 0.05) / (luminance(other) + 0.05);
        return Math.max(contrast, 1 / contrast) < LEAST_CONTRAST;
    }

    private boolean isKnown(Colour colour) {
        return colour.source() != Source.THEME || theme.containsKey(colour.value());
    }

    private double luminance(Colour colour) {
        // Any other index is the automatic colour of text.
        int rgb = colour.source() == Source.RGB
                ? colour.value()
                : (colour.source() == Source.INDEX ? indexed : theme).getOrDefault(colour.value(), 0);
        return 0.2126 * light(rgb >> 16, colour.tint())
                + 0.7152 * light(rgb >> 8, colour.tint())
                + 0.0722 * light(rgb, colour.tint());
    }

    private static double light(int channel, double tint) {
        double share = (channel & 0xFF) / 255.0;
        return Math.pow(share + tint * (tint < 0 ? share : 1 - share), 2.2);
    }
}
