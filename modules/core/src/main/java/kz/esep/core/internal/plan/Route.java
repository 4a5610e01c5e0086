package kz.esep.core.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Field;

/**
 * The way from a block to a field, through blocks that stand at most once.
 *
 * @param steps the index of each block among its parent's children
 * @param field the field's index in the last of them
 * @param required whether a valid document has the field wherever it has the first block
 */
public record Route(List<Integer> steps, int field, boolean required) {

    /** Finds a field by its path, or else by the end of the path of exactly one. */
    public static Optional<Route> find(Block from, String name) {
        List<String> path = List.of(name.split("/", -1));
        List<Route> found = new ArrayList<>();
        follow(from, path, List.of(), true)
                .ifPresentOrElse(found::add, () -> search(from, path, List.of(), true, found));
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private static void search(
            Block block, List<String> path, List<Integer> steps, boolean required, List<Route> found) {
        for (int i = 0; i < block.children().size() && found.size() < 2; i++) {
            Block child = block.children().get(i);
            if (!child.repeats()) {
                boolean stands = required && child.minOccurs() > 0;
                follow(child, path, with(steps, i), stands)
                        .filter(route -> !found.contains(route))
                        .ifPresent(found::add);
                search(child, path, with(steps, i), stands, found);
            }
        }
    }

    private static Optional<Route> follow(Block block, List<String> path, List<Integer> steps, boolean required) {
        String name = path.isEmpty() ? block.name() : path.get(0);
        for (int i = 0; i < block.fields().size() && path.size() <= 1; i++) {
            Field field = block.fields().get(i);
            if (path.isEmpty()
                    ? field.ownText()
                    : field.name().equals(name) || field.aliases().contains(name)) {
                return Optional.of(new Route(steps, i, required && field.required()));
            }
        }
        for (int i = 0; i < block.children().size() && !path.isEmpty(); i++) {
            Block child = block.children().get(i);
            if (child.name().equals(name) && !child.repeats()) {
                return follow(child, path.subList(1, path.size()), with(steps, i), required && child.minOccurs() > 0);
            }
        }
        return Optional.empty();
    }

    private static List<Integer> with(List<Integer> steps, int next) {
        return Stream.concat(steps.stream(), Stream.of(next)).toList();
    }

    /** Returns the field that this route leads to from a block. */
    public Field fieldFrom(Block from) {
        Block block = from;
        for (int step : steps) {
            block = block.children().get(step);
        }
        return block.fields().get(field);
    }
}
