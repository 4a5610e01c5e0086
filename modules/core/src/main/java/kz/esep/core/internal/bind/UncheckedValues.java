package kz.esep.core.internal.bind;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Kind;
import kz.esep.core.spi.Intake;
import kz.esep.core.support.SingleValues;

/** Gathers what an intake is given outside the repeating blocks, under the names of {@link Descriptor#singleFields()}. */
final class UncheckedValues implements Intake {
    private record Open(Block block, String path) {}

    private final Descriptor format;
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Deque<Open> open = new ArrayDeque<>();
    private int repeating;

    UncheckedValues(Descriptor format) {
        this.format = format;
    }

    Map<String, String> byPath() {
        return values;
    }

    @Override
    public void start(String name, int line, int column) {
        Open outer = open.peek();
        Block block =
                outer == null ? format.outermost() : outer.block().child(name).orElseThrow();
        boolean wrappedBody = open.size() == 1
                && format.wrapper() != null
                && name.equals(format.body().name());
        open.push(new Open(block, outer == null || wrappedBody ? "" : outer.path() + name + "/"));
        repeating += block.repeats() ? 1 : 0;
    }

    @Override
    public void field(String name, String value, int line, int column) {
        Block block = open.element().block();
        Optional<Field> field = name.equals(Field.TEXT) ? block.text() : block.field(name);
        if (repeating == 0
                && field.isPresent()
                && (!value.isEmpty() || field.get().type().kind() == Kind.TEXT)) {
            values.put(SingleValues.nameOf(open.element().path(), field.get()), value);
        }
    }

    @Override
    public void end() {
        repeating -= open.pop().block().repeats() ? 1 : 0;
    }
}
