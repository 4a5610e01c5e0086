package kz.esep.core.model;

/** A title or message from a schema, in English, Russian and Kazakh. */
public record Text(String en, String ru, String kk) implements Phrase {
    /** Stands for a text that the schema does not give. */
    public static final Text NONE = new Text("", "", "");

    @Override
    public String in(Language language) {
        return switch (language) {
            case EN -> en;
            case RU -> ru;
            case KK -> kk;
        };
    }

    /** Tells whether the schema gives this text. */
    public boolean isPresent() {
        return !en.isEmpty();
    }

    /** Returns this text if it is present, and otherwise the other. */
    public Text or(Text other) {
        return isPresent() ? this : other;
    }
}
