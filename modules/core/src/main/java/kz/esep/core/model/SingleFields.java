package kz.esep.core.model;

import java.util.ArrayList;
import java.util.List;

/** Flattens the blocks that stand at most once. */
final class SingleFields {
    private final Descriptor format;
    private final List<Field> found = new ArrayList<>();

    private SingleFields(Descriptor format) {
        this.format = format;
    }

    static List<Field> of(Descriptor format) {
        var fields = new SingleFields(format);
        fields.add(format.outermost(), "", Text.NONE, true, Validity.ALWAYS);
        return List.copyOf(fields.found);
    }

    private void add(Block block, String path, Text around, boolean required, Validity days) {
        block.fields().stream()
                .filter(field -> !field.isElement())
                .forEach(field -> add(field, path, around, required, days));
        for (List<String> run : block.content().runs()) {
            block.field(run.get(0)).ifPresent(field -> add(field, path, around, required, days));
            block.child(run.get(0)).filter(child -> !child.repeats()).ifPresent(child -> {
                if (path.isEmpty()
                        && format.wrapper() != null
                        && child.name().equals(format.body().name())) {
                    add(child, "", Text.NONE, true, days);
                } else {
                    add(
                            child,
                            path + child.name() + "/",
                            joined(around, child.title()),
                            required && child.minOccurs() > 0,
                            days.around(child.validity(), child.minOccurs() > 0, required));
                }
            });
        }
    }

    private void add(Field field, String path, Text around, boolean required, Validity days) {
        boolean standsForItsBlock = field.ownText() && !path.isEmpty();
        found.add(new Field(
                standsForItsBlock ? path.substring(0, path.length() - 1) : path + field.name(),
                field.attribute(),
                required && field.required(),
                standsForItsBlock ? around : joined(around, field.title()),
                field.description(),
                field.type(),
                field.aliases().stream().map(alias -> path + alias).toList(),
                field.traits(),
                field.defaultValue(),
                field.total(),
                field.form(),
                field.namespace(),
                field.ownText(),
                field.implied(),
                days.around(field.validity(), field.required(), required)));
    }

    private static Text joined(Text outer, Text inner) {
        return outer.isPresent()
                ? new Text(
                        outer.en() + ": " + inner.en(), outer.ru() + ": " + inner.ru(), outer.kk() + ": " + inner.kk())
                : inner;
    }
}
