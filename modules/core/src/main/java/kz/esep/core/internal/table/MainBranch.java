package kz.esep.core.internal.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kz.esep.core.internal.plan.Place;
import kz.esep.core.model.Block;
import kz.esep.core.model.Field;
import kz.esep.core.model.Trait;

/** Chooses the records whose rows make the main table: those that lead to the marked block, or else the first branch. */
final class MainBranch {
    private final Tables tables;

    private MainBranch(Tables tables) {
        this.tables = tables;
    }

    /** Returns the records from the outermost inwards. */
    static List<Place> of(Tables tables) {
        var branch = new MainBranch(tables);
        return Stream.iterate(Optional.of(tables.root()), Optional::isPresent, last -> branch.next(last.orElseThrow()))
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
    static List<Place> rivals(Place record) {
        if (isMarked(record.block())) {
            return List.of();
        }
        List<Place> marked = marked(record);
        List<Place> lists = withoutQualified(lists(record, single -> true));
        List<Place> options = !marked.isEmpty() ? marked : record.parent() == null ? lists : withoutValues(lists);
        return options.stream().filter(option -> !isShortcut(option, options)).toList();
    }

    private Optional<Place> next(Place record) {
        if (isMarked(record.block())) {
            return Optional.empty();
        }
        List<Place> options = marked(record);
        if (options.isEmpty()) {
            boolean wouldRepeatAmounts =
                    tables.isWide() && record.parent() != null && Shape.alwaysHasAmount(record.block());
            options = wouldRepeatAmounts ? List.of() : unmarked(record);
        }
        List<Place> all = options;
        return all.stream()
                .filter(option -> tables.isWide() || !isShortcut(option, all))
                .findFirst();
    }

    /** A qualified block may have the mark of its type, and yields then too. */
    private static List<Place> marked(Place record) {
        List<Place> all = lists(record, single -> leadsToMark(single.block())).stream()
                .filter(list -> leadsToMark(list.block()))
                .toList();
        List<Place> plain = withoutQualified(all);
        return plain.isEmpty() ? all : plain;
    }

    private static List<Place> withoutQualified(List<Place> lists) {
        return lists.stream().filter(list -> !TableNames.isQualified(list)).toList();
    }

    /** A list of details deep in a header comes first in many schemas, so the record's own lists go before it. */
    private List<Place> unmarked(Place record) {
        List<Place> own =
                withoutQualified(lists(record, single -> single.isWrappedBody() || onlyHoldsLists(single.block())));
        List<Place> options = withoutValues(own);
        if (options.isEmpty()) {
            options = withoutValues(withoutQualified(tables.lists(record))).stream()
                    .sorted(Comparator.comparingLong(
                            list -> list.path().chars().filter(c -> c == '/').count()))
                    .toList();
        }
        if (options.isEmpty() && record.parent() == null) {
            options = own;
        }
        return options.stream().filter(tables::shows).toList();
    }

    private static List<Place> withoutValues(List<Place> lists) {
        return lists.stream().filter(list -> !list.block().isValue()).toList();
    }

    private static List<Place> lists(Place place, Predicate<Place> enters) {
        return place.children().stream()
                .flatMap(child -> child.isRecord()
                        ? Stream.of(child)
                        : enters.test(child) ? lists(child, enters).stream() : Stream.empty())
                .toList();
    }

    private static boolean isShortcut(Place option, List<Place> options) {
        return options.stream()
                .flatMap(other -> other.block().children().stream())
                .anyMatch(deeper -> Shape.holds(deeper, block -> same(block, option.block())));
    }

    private static boolean onlyHoldsLists(Block block) {
        return block.fields().stream().noneMatch(Field::isElement)
                && block.children().stream().allMatch(Block::repeats);
    }

    private static boolean leadsToMark(Block block) {
        return Shape.holds(block, MainBranch::isMarked);
    }

    private static boolean isMarked(Block block) {
        return block.repeats() && block.traits().contains(Trait.MAIN_TABLE);
    }
}
