package kz.esep.core.spi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import kz.esep.core.model.Language;
import kz.esep.core.model.Phrase;

/** A module's messages, kept as {@code messages_en.properties} and so on beside one of its classes. */
public final class Messages {
    private final Class<?> neighbour;
    private final Map<Language, Properties> loaded = new ConcurrentHashMap<>();

    private Messages(Class<?> neighbour) {
        this.neighbour = neighbour;
    }

    /** Returns the messages in the package of a class. */
    public static Messages beside(Class<?> neighbour) {
        return new Messages(neighbour);
    }

    /** Returns a message. An argument that is a {@link Phrase} is translated; any other is shown as an excerpt. */
    public Message get(String key, Object... arguments) {
        return new Message(this, key, arguments);
    }

    String pattern(String key, Language language) {
        return requireNonNull(loaded.computeIfAbsent(language, this::load).getProperty(key), key);
    }

    // ResourceBundle would fall back to the machine's locale, which must not affect a result.
    private Properties load(Language language) {
        String name = "messages_" + language.tag() + ".properties";
        try (var reader = new InputStreamReader(requireNonNull(neighbour.getResourceAsStream(name), name), UTF_8)) {
            var properties = new Properties();
            properties.load(reader);
            return properties;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
