package kz.esep.core.internal.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Field;
import kz.esep.core.model.Trait;
import kz.esep.core.support.SchemaShape;
import kz.esep.core.table.BlockPlace;
import kz.esep.core.table.Tables;

/** Chooses the records whose rows make the main table: those that lead to the marked block, or else the first branch. */
public final class MainBranch {
    private MainBranch() {}

    /** Returns the records from the outermost inwards. */
    static List<BlockPlace> of(Tables tables) {

        return Stream.iterate(Optional.of(tables.root()), Optional::isPresent, last -> next(tables, last.orElseThrow()))
                .map(Optional::orElseThrow)
                .toList();
    }

    /** Tells whether two places hold the same block, as when one may stand at two depths. */
    static boolean same(Block one, Block other) {
        return one.repeats()
                && other.repeats()
                && one.name().equals(other.name())
                && one.typeName().equals(other.typeName());
    }

    /** Returns the lists of a record on the branch between which only their order in the schema decides. */
    public static List<BlockPlace> rivals(BlockPlace record) {
        if (isMarked(record.block())) {
            return List.of();
        }
        List<BlockPlace> marked = marked(record);
        List<BlockPlace> lists = withoutQualified(lists(record, single -> true));
        List<BlockPlace> options = !marked.isEmpty() ? marked : record.parent() == null ? lists : withoutValues(lists);
        return options.stream().filter(option -> !isShortcut(option, options)).toList();
    }

    private static Optional<BlockPlace> next(Tables tables, BlockPlace record) {
        if (isMarked(record.block())) {
            return Optional.empty();
        }
        List<BlockPlace> options = marked(record);
        if (options.isEmpty()) {
            boolean wouldRepeatAmounts =
                    tables.isWide() && record.parent() != null && SchemaShape.alwaysHasAmount(record.block());
            options = wouldRepeatAmounts ? List.of() : unmarked(tables, record);
        }
        List<BlockPlace> all = options;
        // The marked block may stand at several places, of which a file uses one.
        return all.stream()
                .filter(option -> tables.isWide() || !isShortcut(option, all))
                .sorted(Comparator.comparing(option -> tables.isWide() && tables.count(option) == 0))
                .findFirst();
    }

    /** A qualified block may have the mark of its type, and yields then too. */
    private static List<BlockPlace> marked(BlockPlace record) {
        List<BlockPlace> all = lists(record, single -> leadsToMark(single.block())).stream()
                .filter(list -> leadsToMark(list.block()))
                .toList();
        List<BlockPlace> plain = withoutQualified(all);
        return plain.isEmpty() ? all : plain;
    }

    private static List<BlockPlace> withoutQualified(List<BlockPlace> lists) {
        return lists.stream().filter(list -> !TableNames.isQualified(list)).toList();
    }

    /** A list of details deep in a header comes first in many schemas, so the record's own lists go before it. */
    private static List<BlockPlace> unmarked(Tables tables, BlockPlace record) {
        List<BlockPlace> own =
                withoutQualified(lists(record, single -> single.isWrappedBody() || onlyHoldsLists(single.block())));
        List<BlockPlace> options = withoutValues(own);
        if (options.isEmpty()) {
            options = withoutValues(withoutQualified(tables.lists(record))).stream()
                    .sorted(Comparator.comparingLong(
                            list -> list.path().chars().filter(c -> c == '/').count()))
                    .toList();
        }
        if (options.isEmpty() && record.parent() == null) {
            options = own;
        }
        return options.stream()
                .filter(list -> !tables.isWide() || tables.count(list) > 0)
                .toList();
    }

    private static List<BlockPlace> withoutValues(List<BlockPlace> lists) {
        return lists.stream().filter(list -> !list.block().isValue()).toList();
    }

    private static List<BlockPlace> lists(BlockPlace place, Predicate<BlockPlace> enters) {
        return place.children().stream()
                .flatMap(child -> child.isRecord()
                        ? Stream.of(child)
                        : enters.test(child) ? lists(child, enters).stream() : Stream.empty())
                .toList();
    }

    private static boolean isShortcut(BlockPlace option, List<BlockPlace> options) {
        return options.stream()
                .flatMap(other -> other.block().children().stream())
                .anyMatch(deeper -> SchemaShape.holds(deeper, block -> same(block, option.block())));
    }

    private static boolean onlyHoldsLists(Block block) {
        return block.fields().stream().noneMatch(Field::isElement)
                && block.children().stream().allMatch(Block::repeats);
    }

    private static boolean leadsToMark(Block block) {
        return SchemaShape.holds(block, MainBranch::isMarked);
    }

    private static boolean isMarked(Block block) {
        return block.repeats() && block.traits().contains(Trait.MAIN_TABLE);
    }
}
