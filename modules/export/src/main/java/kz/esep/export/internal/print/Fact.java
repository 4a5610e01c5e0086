package kz.esep.export.internal.print;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Field;
import kz.esep.core.table.BlockPlace;
import kz.esep.core.table.PlacedNode;
import kz.esep.export.support.Display;

/**
 * One value of a record, ready to print. The attributes of a value stand beside it, as in {@code 8.85 EUR}.
 *
 * @param titles the titles on the way from the record to the value
 */
record Fact(BlockPlace place, int field, List<String> titles, String shown) {

    /** Returns a record's values in the order of the file. */
    static List<Fact> of(PlacedNode record, Display display) {
        List<Fact> facts = new ArrayList<>();
        add(record, display, facts);
        return facts;
    }

    String label(int titlesLeftOut) {
        return String.join(Display.BETWEEN_TITLES, titles.subList(titlesLeftOut, titles.size()));
    }

    private static void add(PlacedNode node, Display display, List<Fact> facts) {
        Block block = node.block();
        List<Field> fields = block.fields();
        if (fields.size() == 2
                && fields.get(1).ownText()
                && node.value(1) != null
                && fields.get(0).required()) {
            facts.add(fact(node, 1, shown(node, 1, display) + " " + shown(node, 0, display), display));
            return;
        }
        IntStream.range(0, fields.size())
                .filter(i -> !fields.get(i).isElement())
                .forEach(i -> addField(node, i, display, facts));
        for (List<String> run : node.block().content().runs()) {
            int child = block.childIndex(run.get(0));
            PlacedNode single = child < 0 ? null : node.inner(child);
            if (child < 0) {
                addField(node, block.fieldIndex(run.get(0)), display, facts);
            } else if (single != null) {
                add(single, display, facts);
            }
        }
    }

    private static void addField(PlacedNode node, int field, Display display, List<Fact> facts) {
        if (node.value(field) != null) {
            facts.add(fact(node, field, shown(node, field, display), display));
        }
    }

    private static Fact fact(PlacedNode node, int field, String shown, Display display) {
        return new Fact(
                node.place(),
                field,
                display.titles(node.place(), node.block().fields().get(field)),
                shown);
    }

    private static String shown(PlacedNode node, int field, Display display) {
        return display.value(node.block().fields().get(field), node.value(field));
    }
}
