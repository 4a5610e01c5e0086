package kz.esep.export.internal.print;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import kz.esep.core.Node;
import kz.esep.core.internal.plan.Place;
import kz.esep.core.internal.table.Tables;
import kz.esep.core.internal.tree.ReadNode;
import kz.esep.core.model.Field;
import kz.esep.core.model.Trait;

/** The blocks that belong to a record. */
final class Blocks {
    static final String BETWEEN_TITLES = " › ";

    private Blocks() {}

    /** Returns a record and the blocks that stand once in it, parents first. */
    static List<ReadNode> of(Node record) {
        List<ReadNode> all = new ArrayList<>();
        ((ReadNode) record).withSingles(all::add);
        return all;
    }

    /** Returns the titles of the blocks on the way from a record to one of its single blocks. */
    static List<String> titles(Place place, Display display) {
        List<String> titles = new ArrayList<>();
        for (Place step = place; !step.isRecord() && !step.isWrappedBody(); step = requireNonNull(step.parent())) {
            titles.add(0, display.of(step.block().title()));
        }
        return titles;
    }

    static String title(Place place, Display display) {
        return String.join(BETWEEN_TITLES, titles(place, display));
    }

    /** Returns the titles on the way from a record to a field. A block's own text goes by the block's title. */
    static List<String> titles(Place place, Field field, Display display) {
        List<String> titles = titles(place, display);
        if (titles.isEmpty() || !field.ownText()) {
            titles.add(display.of(field.title()));
        }
        return titles;
    }

    static String title(Place place, Field field, Display display) {
        return String.join(BETWEEN_TITLES, titles(place, field, display));
    }

    /** A qualified list came later, and leaves its record the row that it was. */
    static boolean hasListsOfBlocks(Place record, Tables tables) {
        return tables.lists(record).stream()
                .anyMatch(list ->
                        !list.block().isValue() && !list.block().traits().contains(Trait.QUALIFIED));
    }
}
