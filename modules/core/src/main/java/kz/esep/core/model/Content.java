package kz.esep.core.model;

import java.util.ArrayList;
import java.util.List;

/**
 * The order of a block's elements.
 *
 * @param model what the schema allows
 * @param runs the elements' names in the order of any valid file. A run has several names if they may alternate
 */
public record Content(Particle.Group model, List<List<String>> runs) {

    /** Returns the content of a block whose values all stand before its inner blocks. */
    static Content of(List<Field> fields, List<Block> children) {
        List<Particle> items = new ArrayList<>();
        List<List<String>> runs = new ArrayList<>();
        for (Field field : fields) {
            if (!field.attribute()) {
                items.add(new Particle.Member(field.name(), field.required() ? 1 : 0, 1));
                runs.add(List.of(field.name()));
            }
        }
        for (Block child : children) {
            items.add(new Particle.Member(child.name(), child.minOccurs(), child.maxOccurs()));
            runs.add(List.of(child.name()));
        }
        return new Content(
                new Particle.Group(Particle.Compositor.SEQUENCE, 1, 1, List.copyOf(items)), List.copyOf(runs));
    }

    /** Tells whether the model is one sequence that names each element once, so that their occurrences say it all. */
    public boolean isPlain() {
        return model.compositor() == Particle.Compositor.SEQUENCE
                && model.minOccurs() == 1
                && model.maxOccurs() == 1
                && model.items().size() == runs.size()
                && model.items().stream().allMatch(Particle.Member.class::isInstance);
    }

    /** Tells whether the elements may stand in any order, whatever the runs say. */
    public boolean isUnordered() {
        return model.compositor() == Particle.Compositor.ALL;
    }

    /** Returns the index of the run that has an element, or -1. */
    public int runOf(String name) {
        for (int i = 0; i < runs.size(); i++) {
            if (runs.get(i).contains(name)) {
                return i;
            }
        }
        return -1;
    }
}
