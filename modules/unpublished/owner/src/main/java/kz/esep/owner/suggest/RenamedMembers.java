package kz.esep.owner.suggest;

import static java.util.stream.Collectors.toSet;

import com.github.difflib.DiffUtils;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Field;
import kz.esep.generator.schema.JavaNames;

/**
 * Tells a new member of a block from a known one under another name or at another place. Declared anew, such a one would
 * pass every check, while the old column stayed empty and no total counted it.
 *
 * @param additions what the reports have inside that block
 */
record RenamedMembers(Block holder, Additions additions) {
    private static final int SHORTEST_STEM = 4;
    private static final int LIKENESS_PERCENT = 70;

    /** Returns why an unknown element must not be declared. */
    Optional<String> ofElement(String name, Additions inside) {
        return holder.children().stream()
                .filter(known -> mayBe(known, name, inside))
                .max(Comparator.comparingLong(known -> shared(known, inside)))
                .map(known -> offer(name, "the block " + known.name()))
                .or(() -> inside.isBlock() ? Optional.empty() : ofField(name, false));
    }

    /** Objects to an unknown block that has only ever stood where no known one does, if one of those has sums. */
    Optional<String> ofDisplacement(String name, Additions inside) {
        boolean alone = inside.isBlock()
                && holder.children().stream().noneMatch(known -> additions.stoodTogether(name, known.name()));
        return holder.children().stream()
                .filter(known -> alone
                        && known.andDescendants()
                                .flatMap(block -> block.fields().stream())
                                .anyMatch(field -> field.total() != null))
                .findFirst()
                .map(known -> offer(name, "the block " + known.name()));
    }

    /** Returns why an unknown attribute must not be declared. */
    Optional<String> ofAttribute(String name) {
        return ofField(name, true);
    }

    /** Tells whether two or more members, and most of those of each, are common to a known block and an unknown one. */
    private static boolean sharesMost(Block known, Additions inside) {
        long shared = shared(known, inside);
        return shared > 1
                && shared * 2 > Math.max(members(known).size(), inside.names().count());
    }

    private static long shared(Block known, Additions inside) {
        Set<String> members = members(known);
        return inside.names()
                .map(RenamedMembers::letters)
                .filter(members::contains)
                .count();
    }

    static String offer(String name, String known) {
        return name + " looks like " + known + " under another name. If it is, add <e:alias name=\"" + name
                + "\"/> to the xs:appinfo of " + known + ", and otherwise declare it by hand";
    }

    private boolean mayBe(Block known, String name, Additions inside) {
        long shared = shared(known, inside);
        boolean mostOfIt = shared * 2 > inside.names().count();
        if (additions.stoodTogether(name, known.name())) {
            return sharesMost(known, inside) || (mostOfIt && areAlike(name, known.name()));
        }
        return areAlike(name, known.name())
                || (mostOfIt && shared * 2 >= members(known).size());
    }

    /** A field that stood beside the new one is not that one. Of the others, a required one is missed, whatever its name. */
    private Optional<String> ofField(String name, boolean attribute) {
        String mark = attribute ? "@" : "";
        List<Field> absent = holder.fields().stream()
                .filter(known -> known.attribute() == attribute && !known.ownText())
                .filter(known -> !additions.stoodTogether(mark + name, mark + known.xmlName()))
                .toList();
        return absent.stream()
                .filter(known -> areAlike(name, known.xmlName()))
                .max(Comparator.comparingInt(known -> likeness(name, known.xmlName())))
                .or(() -> absent.stream().filter(Field::required).findFirst())
                .map(known -> offer(name, "the field " + known.xmlName()));
    }

    private static Set<String> members(Block block) {
        return Stream.concat(
                        block.fields().stream().map(Field::xmlName),
                        block.children().stream().map(Block::name))
                .map(RenamedMembers::letters)
                .collect(toSet());
    }

    private static boolean areAlike(String one, String other) {
        String first = letters(one);
        String second = letters(other);
        return likeness(one, other) >= LIKENESS_PERCENT
                || (Math.min(first.length(), second.length()) >= SHORTEST_STEM
                        && (first.contains(second) || second.contains(first)));
    }

    /** Returns the percentage of their letters that two names have in the same order. */
    private static int likeness(String one, String other) {
        List<Integer> first = letters(one).chars().boxed().toList();
        List<Integer> second = letters(other).chars().boxed().toList();
        int common = first.size()
                - DiffUtils.diff(first, second).getDeltas().stream()
                        .mapToInt(delta -> delta.getSource().size())
                        .sum();
        return 200 * common / Math.max(1, first.size() + second.size());
    }

    private static String letters(String name) {
        return name.replaceAll("[^\\p{L}\\p{N}]", "").toUpperCase(Locale.ROOT);
    }

    /** Objects to an element that is a field, or one of some blocks at another place, where no total would see it. */
    Optional<String> ofMisplacement(String name, Additions inside, List<Block> blocks) {
        return holder.fields().stream()
                .map(Field::xmlName)
                .filter(known -> JavaNames.upperCamel(known).equalsIgnoreCase(JavaNames.upperCamel(name)))
                .findFirst()
                .map(known -> "the element " + name + " looks like its field " + known + ": change that by hand")
                .or(() -> stray(name, inside, blocks)
                        .map(known -> known.name() + " stands here, or inside " + name
                                + ", and belongs elsewhere: move it by hand"));
    }

    private static Optional<Block> stray(String name, Additions inside, List<Block> blocks) {
        return blocks.stream()
                .filter(block ->
                        block.name().equalsIgnoreCase(name) ? shared(block, inside) > 0 : sharesMost(block, inside))
                .findFirst()
                .or(() -> inside.elements.entrySet().stream()
                        .flatMap(child -> stray(child.getKey(), child.getValue(), blocks).stream())
                        .findFirst());
    }
}
