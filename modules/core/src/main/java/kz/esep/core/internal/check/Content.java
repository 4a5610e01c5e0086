package kz.esep.core.internal.check;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import kz.esep.core.internal.BlockPlan;
import kz.esep.core.internal.Findings;
import kz.esep.core.internal.Notice;
import kz.esep.core.internal.ReadNode;
import kz.esep.core.internal.Say;
import kz.esep.core.model.Block;
import kz.esep.core.model.Field;
import kz.esep.core.model.Severity;
import kz.esep.core.spi.Message;
import org.jspecify.annotations.Nullable;

/**
 * What one open block has held. Xerces reports only the first fault in a block's content, so once it has refused the
 * content, this tells all that is missing, surplus or out of order.
 */
final class Content {
    private long[] counts = new long[0];
    private int lastPosition;
    private @Nullable ReadNode misordered;
    private boolean refused;

    void reset(BlockPlan plan) {
        if (counts.length < plan.children().size()) {
            counts = new long[plan.children().size()];
        }
        Arrays.fill(counts, 0);
        lastPosition = 0;
        misordered = null;
        refused = false;
    }

    void add(ReadNode child) {
        int position = child.plan().position();
        if (position < lastPosition && misordered == null) {
            misordered = child;
        }
        lastPosition = position;
        counts[position]++;
    }

    void refuse() {
        refused = true;
    }

    void explain(ReadNode node, Findings findings) {
        if (!refused) {
            return;
        }
        List<Notice> faults = new ArrayList<>();
        addMissingFields(node, faults);
        addMisorderedFields(node, faults);
        addBlockFaults(node, faults);
        if (faults.isEmpty()) {
            faults.add(node.notice(
                    Severity.ERROR,
                    Say.that("bad-content", node.block().name()),
                    node.block().name()));
        }
        faults.forEach(findings::add);
    }

    private static void addMissingFields(ReadNode node, List<Notice> faults) {
        for (int i = 0; i < node.plan().fieldCount(); i++) {
            Field field = node.plan().field(i);
            if (field.required() && !field.attribute() && node.text(i) == null) {
                Message message = Say.that(field.needsValue() ? "missing-value" : "missing-value.tag");
                faults.add(node.notice(Severity.ERROR, message, i, null));
            }
        }
    }

    /** Blames the fewest tags: those outside the longest run that is in the schema's order. */
    private static void addMisorderedFields(ReadNode node, List<Notice> faults) {
        List<Integer> found = node.leaves().stream().map(ReadNode.Leaf::field).toList();
        List<List<Integer>> runs = new ArrayList<>();
        for (int field : found) {
            List<Integer> run =
                    new ArrayList<>(longest(runs.stream().filter(earlier -> earlier.get(earlier.size() - 1) < field)));
            run.add(field);
            runs.add(run);
        }
        List<Integer> inOrder = longest(runs.stream());
        for (int field : found) {
            if (!inOrder.contains(field)) {
                Message place = found.stream()
                        .filter(other -> other < field)
                        .max(Integer::compare)
                        .map(before -> Say.that(
                                "wrong-order.after", node.plan().field(before).name()))
                        .orElse(Say.that("wrong-order.first"));
                faults.add(node.notice(Severity.ERROR, place, field, null));
            }
        }
    }

    private static List<Integer> longest(Stream<List<Integer>> runs) {
        return runs.max(Comparator.comparingInt(List::size)).orElse(List.of());
    }

    private void addBlockFaults(ReadNode node, List<Notice> faults) {
        for (BlockPlan child : node.plan().children()) {
            Block block = child.block();
            long count = counts[child.position()];
            if (count < block.minOccurs()) {
                faults.add(node.notice(
                        Severity.ERROR,
                        Say.that("block-count.few", block.name(), count, block.minOccurs()),
                        block.name()));
            } else if (count > block.maxOccurs()) {
                faults.add(node.notice(
                        Severity.ERROR,
                        Say.that("block-count.many", block.name(), count, block.maxOccurs()),
                        block.name()));
            }
        }
        if (misordered != null) {
            String order = node.block().children().stream().map(Block::name).collect(joining(", "));
            String name = misordered.block().name();
            faults.add(misordered.notice(Severity.ERROR, Say.that("wrong-order.blocks", name, order), name));
        }
    }
}
