package kz.esep.core.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the names in annotations mean. The build and the run time both ask here, and the build fails unless one field
 * answers.
 *
 * <p>A name is the end of a field's path, such as {@code CURRENCY/CURRENCY_ID}. After {@code ./} it is the whole path
 * from the block where it is used, and after each {@code ../} from one block further out. Its last step may be an alias,
 * or be led by {@code @} for an attribute or by {@code child::} for an element.
 */
public final class FieldNames {
    /** What leads a last step that only an element answers to. */
    public static final String ELEMENT = "child::";

    /**
     * A field that answers to a name.
     *
     * @param blocks the blocks from the outermost down to the field's own
     * @param up how many levels the way to it first climbs
     * @param steps the index of each block that it then enters
     * @param index the field's index in its block
     */
    public record Match(List<Block> blocks, int up, List<Integer> steps, int index) {
        /** Returns the field. */
        public Field field() {
            return blocks.get(blocks.size() - 1).fields().get(index);
        }

        /** Returns the names from the outermost block down to the field. A block's text has the path of its block. */
        public List<String> path() {
            Stream<String> own = field().ownText() ? Stream.empty() : Stream.of(field().name());
            return Stream.concat(blocks.stream().map(Block::name), own).toList();
        }

        /** Returns the path below the block to which the way climbs. */
        public String descent() {
            List<String> below = path().subList(blocks.size() - steps.size(), path().size());
            return below.isEmpty() ? field().name() : String.join("/", below);
        }

        /** Tells whether a valid document has the field wherever it has the block to which the way climbs. */
        public boolean isRequired() {
            boolean required = field().required();
            for (int i = blocks.size() - steps.size(); i < blocks.size(); i++) {
                required &= blocks.get(i).minOccurs() > 0;
            }
            return required;
        }

        private boolean isQualified() {
            return field().is(Trait.QUALIFIED)
                    || blocks.stream()
                            .skip(blocks.size() - steps.size())
                            .anyMatch(block -> block.traits().contains(Trait.QUALIFIED));
        }
    }

    private final List<String> wanted;
    private final List<Match> found = new ArrayList<>();

    private FieldNames(String name) {
        this.wanted = List.of(name.split("/", -1));
    }

    /**
     * Returns the fields that answer to a name, nearest first: those of a block, of the blocks around it, and of the
     * blocks that stand at most once in any of these.
     *
     * @param place the block, and then those around it
     */
    public static List<Match> around(List<Block> place, String name) {
        String path = name.replaceFirst("^(\\.\\.?/)+", "");
        var names = new FieldNames(path);
        boolean anchored = !path.equals(name);
        int first = name.split("\\.\\./", -1).length - 1;
        for (int up = first; up < place.size() && (up == first || !anchored); up++) {
            names.search(inward(place.subList(up, place.size())), up, List.of(), anchored);
        }
        Set<List<Object>> seen = new HashSet<>();
        return names.found.stream()
                .filter(match -> !anchored || names.isWholeDescent(match))
                .filter(match -> seen.add(List.of(match.path(), match.index())))
                .toList();
    }

    /** Returns those of a block's own fields that answer to a name. The place is as for {@link #around}. */
    public static List<Match> own(List<Block> place, String name) {
        var names = new FieldNames(name);
        names.addOwn(inward(place), 0, List.of());
        return List.copyOf(names.found);
    }

    /**
     * Returns the one field that answers. A program's name, or one in a schema of an older release, may fit several.
     * Then a {@link Trait#QUALIFIED} field yields, and the fields of the blocks on the way go before those in headers.
     */
    public static Optional<Match> meant(List<Block> place, String name) {
        String path = name.replaceFirst("^(\\.\\.?/)+", "");
        Comparator<Match> rank = Comparator.comparing((Match match) -> path.equals(name) && match.isQualified())
                .thenComparing(match -> !match.steps().isEmpty())
                .thenComparingInt(Match::up)
                .thenComparing(match -> !match.descent().equals(path));
        List<Match> all = around(place, name).stream().sorted(rank).toList();
        return all.size() > 1 && rank.compare(all.get(0), all.get(1)) == 0
                ? all.stream().filter(match -> match.descent().equals(path)).findFirst()
                : all.stream().findFirst();
    }

    /** Returns a field of a block or of those that stand once in it, by its whole path or else by the end of one. */
    public static Optional<Match> inside(Block block, String name) {
        return meant(List.of(block), "./" + name).or(() -> meant(List.of(block), name));
    }

    private void search(List<Block> blocks, int up, List<Integer> steps, boolean anchored) {
        addOwn(blocks, up, steps);
        List<Block> children = blocks.get(blocks.size() - 1).children();
        for (int i = 0; i < children.size(); i++) {
            Block child = children.get(i);
            boolean onTheWay = !anchored
                    || (steps.size() < wanted.size()
                            && wanted.get(steps.size()).replace(ELEMENT, "").equals(child.name()));
            if (onTheWay && !child.repeats()) {
                search(with(blocks, child), up, with(steps, i), anchored);
            }
        }
    }

    private void addOwn(List<Block> blocks, int up, List<Integer> steps) {
        List<Field> fields = blocks.get(blocks.size() - 1).fields();
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            if (isLastStep(field)
                    && (leadsTo(blocks) || (field.ownText() && leadsTo(blocks.subList(0, blocks.size() - 1))))) {
                found.add(new Match(blocks, up, steps, i));
            }
        }
    }

    private boolean isLastStep(Field field) {
        String step = wanted.get(wanted.size() - 1);
        String axis = field.attribute() ? "@" : ELEMENT;
        String name = step.startsWith(axis) ? step.substring(axis.length()) : step;
        return field.xmlName().equals(name) || field.aliases().contains(name);
    }

    /** Tells whether the steps before the last name the innermost of some blocks. */
    private boolean leadsTo(List<Block> blocks) {
        int count = wanted.size() - 1;
        return count <= blocks.size()
                && blocks.stream()
                        .skip(blocks.size() - count)
                        .map(Block::name)
                        .toList()
                        .equals(wanted.subList(0, count));
    }

    private boolean isWholeDescent(Match match) {
        int entered = match.steps().size();
        return entered == wanted.size() - 1 || (match.field().ownText() && entered == wanted.size());
    }

    private static List<Block> inward(List<Block> place) {
        List<Block> blocks = new ArrayList<>(place);
        Collections.reverse(blocks);
        return List.copyOf(blocks);
    }

    private static <T> List<T> with(List<T> items, T next) {
        return Stream.concat(items.stream(), Stream.of(next)).toList();
    }
}
