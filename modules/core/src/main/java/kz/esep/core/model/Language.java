package kz.esep.core.model;

import java.util.Locale;

/** A language of titles and messages. */
public enum Language {
    /** English. */
    EN,
    /** Russian. */
    RU,
    /** Kazakh. */
    KK;

    /** Returns the language of the locale, or English if Esep does not speak it. */
    public static Language of(Locale locale) {
        return switch (locale.getLanguage()) {
            case "ru" -> RU;
            case "kk" -> KK;
            default -> EN;
        };
    }

    /** Returns the ISO 639 code, such as {@code kk}. */
    public String tag() {
        return name().toLowerCase(Locale.ROOT);
    }
}
