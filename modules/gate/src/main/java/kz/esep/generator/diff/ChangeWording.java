package kz.esep.generator.diff;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Bound;
import kz.esep.core.model.Language;
import kz.esep.core.model.Particle;
import kz.esep.core.model.Text;
import kz.esep.core.model.Validity;
import org.jspecify.annotations.Nullable;

/** Spells the model's values for people. Ids are made of these words, so they are the same in every run and locale. */
final class ChangeWording {
    private static final String NONE = "none";
    private static final Pattern ONE_WORD = Pattern.compile("[\\p{L}\\p{N}_./:@#-]+");

    private ChangeWording() {}

    static String of(@Nullable Object value) {
        if (value == null || value.equals(Text.NONE)) {
            return NONE;
        } else if (value instanceof String text) {
            return ONE_WORD.matcher(text).matches() && !text.equals(NONE) ? text : quoted(text);
        } else if (value instanceof Boolean flag) {
            return flag ? "yes" : "no";
        } else if (value instanceof BigDecimal number) {
            return number.toPlainString();
        } else if (value instanceof Enum<?> constant) {
            return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
        } else if (value instanceof Collection<?> items) {
            Stream<String> each = items.stream().map(ChangeWording::of);
            return items.isEmpty() ? NONE : (items instanceof Set ? each.sorted() : each).collect(joining(", "));
        } else if (value instanceof Map<?, ?> entries) {
            return entries.entrySet().stream()
                    .map(entry -> of(entry.getKey()) + ": " + of(entry.getValue()))
                    .sorted()
                    .collect(joining("; ", "(", ")"));
        }
        return value instanceof Record parts ? ofRecord(parts) : value.toString();
    }

    private static String ofRecord(Record value) {
        if (value instanceof Text text) {
            return Stream.of(Language.values())
                    .map(language -> quoted(text.in(language)))
                    .collect(joining(" / "));
        } else if (value instanceof Validity days) {
            return quoted((days.required() ? "required " : "") + (days.isLimited() ? days.in(Language.EN) : "always"));
        } else if (value instanceof Bound bound) {
            return of(bound.value()) + (bound.inclusive() ? "" : " (exclusive)");
        } else if (value instanceof Particle part) {
            return ofParticle(part);
        }
        return Stream.of(value.getClass().getRecordComponents())
                .map(component ->
                        component.getName().replaceAll("(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT) + ": "
                                + of(value(component, value)))
                .collect(joining("; ", "(", ")"));
    }

    private static String ofParticle(Particle part) {
        String times = part.maxOccurs() == 1
                ? (part.minOccurs() == 0 ? "optional " : "")
                : part.minOccurs() + (part.maxOccurs() == Block.UNBOUNDED ? " or more" : " to " + part.maxOccurs())
                        + " of ";
        if (!(part instanceof Particle.Group group)) {
            return times + ((Particle.Member) part).name();
        }
        Stream<String> items = group.items().stream().map(ChangeWording::ofParticle);
        return times
                + switch (group.compositor()) {
                    case SEQUENCE -> items.collect(joining(", then ", "(", ")"));
                    case CHOICE -> items.collect(joining(" or ", "(either ", ")"));
                    case ALL -> items.collect(joining(" and ", "(", ", in any order)"));
                };
    }

    private static String quoted(String text) {
        return "“" + text + "”";
    }

    static @Nullable Object value(RecordComponent component, Record owner) {
        try {
            return component.getAccessor().invoke(owner);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot read " + component, e);
        }
    }
}
