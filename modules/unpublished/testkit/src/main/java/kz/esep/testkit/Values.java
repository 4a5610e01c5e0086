package kz.esep.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import kz.esep.core.Format;
import kz.esep.core.Formats;
import kz.esep.core.Input;
import org.jspecify.annotations.Nullable;

/** What the objects of any document must survive. */
public final class Values {
    /** A mapper as an application has it. */
    public static final ObjectMapper JSON = new ObjectMapper().registerModule(new JavaTimeModule());

    private Values() {}

    /** Checks recognition in one pass, the copy, and the way through JSON. */
    public static <T> void check(Format<T> format, byte[] file) throws IOException, ReflectiveOperationException {
        T document = format.read(Input.of(file)).orElseThrow();
        assertThat(Formats.installed()
                        .read(Input.of(new ByteArrayInputStream(file)))
                        .orElseThrow()
                        .as(format))
                .contains(document);

        T copy = format.type().cast(format.type().getMethod("copy").invoke(document));
        assertThat(copy).isEqualTo(document).hasSameHashCodeAs(document).hasToString(document.toString());
        Set<Object> own = mutableParts(document, Collections.newSetFromMap(new IdentityHashMap<>()));
        assertThat(mutableParts(copy, Collections.newSetFromMap(new IdentityHashMap<>())))
                .noneMatch(own::contains);

        T back = JSON.readValue(JSON.writeValueAsString(document), format.type());
        assertThat(back).isEqualTo(document).hasSameHashCodeAs(document);
        assertThat(JSON.writeValueAsString(back)).isEqualTo(JSON.writeValueAsString(document));
    }

    private static Set<Object> mutableParts(@Nullable Object part, Set<Object> found) throws IllegalAccessException {
        if (part instanceof List<?> items && found.add(part)) {
            for (Object item : items) {
                mutableParts(item, found);
            }
        } else if (part != null
                && !(part instanceof Enum)
                && part.getClass().getName().startsWith("kz.esep.")
                && found.add(part)) {
            for (java.lang.reflect.Field field : part.getClass().getDeclaredFields()) {
                field.setAccessible(true);
                mutableParts(field.get(part), found);
            }
        }
        return found;
    }
}
