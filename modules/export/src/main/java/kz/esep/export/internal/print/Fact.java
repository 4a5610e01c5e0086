package kz.esep.export.internal.print;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import kz.esep.core.Node;
import kz.esep.core.internal.plan.Members;
import kz.esep.core.internal.plan.Place;
import kz.esep.core.internal.tree.ReadNode;

/**
 * One value of a record, ready to print. The attributes of a value stand beside it, as in {@code 8.85 EUR}.
 *
 * @param titles the titles on the way from the record to the value
 */
record Fact(Place place, int field, List<String> titles, String shown) {

    /** Returns a record's values in the order of the file. */
    static List<Fact> of(Node record, Display display) {
        List<Fact> facts = new ArrayList<>();
        add((ReadNode) record, display, facts);
        return facts;
    }

    String label(int titlesLeftOut) {
        return String.join(Blocks.BETWEEN_TITLES, titles.subList(titlesLeftOut, titles.size()));
    }

    private static void add(ReadNode node, Display display, List<Fact> facts) {
        Members members = node.place().members();
        int text = members.text();
        if (text != Members.NONE
                && node.value(text) != null
                && members.fieldCount() == 2
                && node.place().field(0).required()) {
            facts.add(fact(node, text, shown(node, text, display) + " " + shown(node, 0, display), display));
            return;
        }
        IntStream.range(0, members.fieldCount())
                .filter(i -> !members.field(i).isElement())
                .forEach(i -> addField(node, i, display, facts));
        for (List<String> run : node.block().content().runs()) {
            int child = members.childIndex(run.get(0));
            ReadNode single = child == Members.NONE ? null : node.inner(child);
            if (child == Members.NONE) {
                addField(node, members.fieldIndex(run.get(0)), display, facts);
            } else if (single != null) {
                add(single, display, facts);
            }
        }
    }

    private static void addField(ReadNode node, int field, Display display, List<Fact> facts) {
        if (node.value(field) != null) {
            facts.add(fact(node, field, shown(node, field, display), display));
        }
    }

    private static Fact fact(ReadNode node, int field, String shown, Display display) {
        return new Fact(
                node.place(), field, Blocks.titles(node.place(), node.place().field(field), display), shown);
    }

    private static String shown(ReadNode node, int field, Display display) {
        return display.value(node.place().field(field), node.value(field));
    }
}
