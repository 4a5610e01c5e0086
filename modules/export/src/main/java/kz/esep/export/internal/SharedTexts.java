package kz.esep.export.internal;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import kz.esep.core.model.Field;

/**
 * Decides which texts of a workbook are stored once and referred to. That halves the sheet, but they stay in memory until
 * the end, so each field may share only so many: one of trade numbers must not crowd out the names of securities.
 */
final class SharedTexts {
    private static final int MOST_OF_A_FIELD = 5_000;
    private static final int MOST_BYTES = 8 << 20;
    private static final int BYTES_OF_AN_ENTRY = 160;

    /** A text that the workbook stores once. */
    record Shared(String text) {}

    private final Map<String, Shared> texts = new HashMap<>();
    private final IdentityHashMap<Field, Integer> added = new IdentityHashMap<>();
    private int bytes;

    Optional<Shared> share(Field field, String text) {
        Shared shared = texts.get(text);
        if (shared == null && bytes < MOST_BYTES && added.getOrDefault(field, 0) < MOST_OF_A_FIELD) {
            shared = new Shared(text);
            texts.put(text, shared);
            added.merge(field, 1, Integer::sum);
            bytes += BYTES_OF_AN_ENTRY + Character.BYTES * text.length();
        }
        return Optional.ofNullable(shared);
    }
}
