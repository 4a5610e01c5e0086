package kz.esep.core.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Flattens the blocks that stand at most once. */
final class SingleFields {
    private final Descriptor format;
    private final List<Field> found = new ArrayList<>();

    private SingleFields(Descriptor format) {
        this.format = format;
    }

    static List<Field> of(Descriptor format) {
        var fields = new SingleFields(format);
        fields.add(List.of(format.outermost()), "", Text.NONE, true, Validity.ALWAYS);
        return List.copyOf(fields.found);
    }

    private void add(List<Block> place, String path, Text around, boolean required, Validity days) {
        Block block = place.get(0);
        block.fields().stream()
                .filter(field -> !field.isElement())
                .forEach(field -> add(field, place, path, around, required, days));
        for (List<String> run : block.content().runs()) {
            block.field(run.get(0)).ifPresent(field -> add(field, place, path, around, required, days));
            block.child(run.get(0)).filter(child -> !child.repeats()).ifPresent(child -> {
                List<Block> inner =
                        Stream.concat(Stream.of(child), place.stream()).toList();
                if (path.isEmpty()
                        && format.wrapper() != null
                        && child.name().equals(format.body().name())) {
                    add(inner, "", Text.NONE, true, days);
                } else {
                    add(
                            inner,
                            path + child.name() + "/",
                            joined(around, child.title()),
                            required && child.minOccurs() > 0,
                            days.around(child.validity(), child.minOccurs() > 0, required));
                }
            });
        }
    }

    private void add(Field field, List<Block> place, String path, Text around, boolean required, Validity days) {
        boolean standsForItsBlock = field.ownText() && !path.isEmpty();
        found.add(new Field(
                standsForItsBlock ? path.substring(0, path.length() - 1) : path + field.name(),
                field.attribute(),
                required && field.required(),
                standsForItsBlock ? around : joined(around, field.title()),
                field.description(),
                field.type(),
                field.aliases().stream().map(alias -> path + alias).toList(),
                traits(field, place),
                field.defaultValue(),
                resolved(field.total(), place),
                field.form(),
                field.namespace(),
                field.ownText(),
                field.implied(),
                days.around(field.validity(), field.required(), required)));
    }

    private static Set<Trait> traits(Field field, List<Block> place) {
        if (place.stream().noneMatch(block -> block.traits().contains(Trait.QUALIFIED))) {
            return field.traits();
        }
        Set<Trait> traits = EnumSet.of(Trait.QUALIFIED);
        traits.addAll(field.traits());
        return Collections.unmodifiableSet(traits);
    }

    private @Nullable Total resolved(@Nullable Total total, List<Block> place) {
        if (total == null) {
            return null;
        }
        UnaryOperator<String> single =
                name -> FieldNames.meant(place, name).map(format::singleName).orElse(name);
        return new Total(
                total.per().stream().map(single).toList(), total.needs() == null ? null : single.apply(total.needs()));
    }

    private static Text joined(Text outer, Text inner) {
        return outer.isPresent()
                ? new Text(
                        outer.en() + ": " + inner.en(), outer.ru() + ": " + inner.ru(), outer.kk() + ": " + inner.kk())
                : inner;
    }
}
