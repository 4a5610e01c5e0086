package kz.esep.core.internal.bind;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.spi.Intake;
import kz.esep.core.support.SingleValues;

/** Passes values to an intake that are named as in {@link Descriptor#singleFields()}. */
public final class MapSource {
    private final Descriptor format;
    private final Map<String, String> unused;
    private final Intake intake;
    private int depth;

    private MapSource(Descriptor format, Map<String, String> values, Intake intake) {
        this.format = format;
        this.unused = new LinkedHashMap<>(values);
        this.intake = intake;
    }

    public static void feed(Descriptor format, Map<String, String> values, Intake intake) {
        new MapSource(format, values, intake).block(format.rootBlock(), "");
    }

    private void block(Block block, String path) {
        intake.start(block.name(), 0, 0);
        boolean body = path.isEmpty() && depth++ == (format.envelope() == null ? 0 : 1);
        if (body) {
            passOtherNames();
        }
        block.fields().stream().filter(field -> !field.isElement()).forEach(field -> field(block, field, path));
        for (List<String> run : block.content().runs()) {
            block.field(run.get(0)).ifPresent(field -> field(block, field, path));
            block.child(run.get(0)).filter(child -> !child.repeats()).ifPresent(child -> {
                String inner = path + child.name();
                if (!body && path.isEmpty() && inner.equals(format.body().name())) {
                    block(child, "");
                } else if (child.minOccurs() > 0
                        || unused.keySet().stream()
                                .anyMatch(name -> name.equals(inner) || name.startsWith(inner + "/"))) {
                    block(child, inner + "/");
                }
            });
        }
        intake.end();
    }

    /** Leaves it to the assembler to read an alias or to refuse a name, so that no value is dropped. */
    private void passOtherNames() {
        Set<String> known = format.singleFields().stream().map(Field::name).collect(Collectors.toSet());
        for (String name : List.copyOf(unused.keySet())) {
            if (!known.contains(name)) {
                intake.field(name, requireNonNull(unused.remove(name)), 0, 0);
            }
        }
    }

    private void field(Block block, Field field, String path) {
        String value = unused.remove(SingleValues.nameOf(path, field));
        if (value == null && field.required()) {
            value = field.implied() != null
                    ? field.implied().value()
                    : field.type().allowsEmpty() && block.isLate(field) ? "" : null;
        }
        if (value != null) {
            intake.field(field.name(), value, 0, 0);
        }
    }
}
