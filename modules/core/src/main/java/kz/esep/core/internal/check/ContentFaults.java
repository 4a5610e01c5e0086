package kz.esep.core.internal.check;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import kz.esep.core.internal.finding.CoreMessages;
import kz.esep.core.internal.finding.Findings;
import kz.esep.core.internal.finding.Notice;
import kz.esep.core.internal.tree.Leaf;
import kz.esep.core.internal.tree.ReadNode;
import kz.esep.core.model.Block;
import kz.esep.core.model.Field;
import kz.esep.core.model.Phrase;
import kz.esep.core.model.Severity;
import kz.esep.core.spi.Message;
import org.jspecify.annotations.Nullable;

/**
 * What one open block has held. Xerces reports only the first fault in a block's content, so once it has refused the
 * content, this tells all that is missing, surplus or out of order.
 */
final class ContentFaults {

    /** Where Xerces gave up: at an element, or at the block's end if that is null. */
    private record Refused(@Nullable String element, int line, int column, List<String> expected) {}

    private long[] counts = new long[0];
    private int lastPosition;
    private @Nullable ReadNode misordered;
    private @Nullable Refused refused;

    void reset(Block block) {
        int kinds = block.children().size();
        if (counts.length < kinds) {
            counts = new long[kinds];
        }
        Arrays.fill(counts, 0, kinds, 0);
        lastPosition = 0;
        misordered = null;
        refused = null;
    }

    void add(ReadNode child) {
        int position = child.place().position();
        if (position < lastPosition && misordered == null) {
            misordered = child;
        }
        lastPosition = position;
        counts[position]++;
    }

    void refuse(@Nullable String element, int line, int column, List<String> expected) {
        if (refused == null) {
            refused = new Refused(element, line, column, expected);
        }
    }

    void explain(ReadNode node, Findings findings) {
        if (refused == null) {
            return;
        }
        List<Notice> faults = new ArrayList<>();
        addMissingFields(node, faults);
        addBlockCounts(node, faults);
        if (node.block().content().isPlain()) {
            addMisorderedFields(node, faults);
            addMisorderedBlock(node, faults);
        }
        if (faults.isEmpty()) {
            faults.add(asXercesSaw(node, refused));
        }
        faults.forEach(findings::add);
    }

    private static Notice asXercesSaw(ReadNode node, Refused refused) {
        String block = node.block().name();
        String element = refused.element();
        Phrase expected = language -> String.join(", ", refused.expected());
        Message message;
        if (element == null) {
            message = refused.expected().isEmpty()
                    ? CoreMessages.get("bad-content", block)
                    : CoreMessages.get("bad-content.incomplete", block, expected);
        } else {
            message = refused.expected().isEmpty()
                    ? CoreMessages.get("bad-content.surplus", element, block)
                    : CoreMessages.get("bad-content.unexpected", element, block, expected);
        }
        return node.notice(Severity.ERROR, message, requireNonNullElse(element, block))
                .at(refused.line(), refused.column());
    }

    private static void addMissingFields(ReadNode node, List<Notice> faults) {
        for (int i = 0; i < node.block().fields().size(); i++) {
            Field field = node.place().field(i);
            if (field.required() && field.isElement() && node.text(i) == null) {
                Message message = CoreMessages.get(field.needsValue() ? "missing-value" : "missing-value.tag");
                faults.add(node.notice(Severity.ERROR, message, i, null));
            }
        }
    }

    /** Blames the fewest tags: those outside the longest run that is in the schema's order. */
    private static void addMisorderedFields(ReadNode node, List<Notice> faults) {
        List<Integer> found = node.leaves().stream().map(Leaf::field).toList();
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
                        .map(before -> CoreMessages.get(
                                "wrong-order.after", node.place().field(before).name()))
                        .orElse(CoreMessages.get("wrong-order.first"));
                faults.add(node.notice(Severity.ERROR, place, field, null));
            }
        }
    }

    private static List<Integer> longest(Stream<List<Integer>> runs) {
        return runs.max(Comparator.comparingInt(List::size)).orElse(List.of());
    }

    private void addBlockCounts(ReadNode node, List<Notice> faults) {
        for (int i = 0; i < node.block().children().size(); i++) {
            Block block = node.block().children().get(i);
            long count = counts[i];
            if (count < block.minOccurs() || count > block.maxOccurs()) {
                Message message = count < block.minOccurs()
                        ? CoreMessages.get("block-count.few", block.name(), count, block.minOccurs())
                        : CoreMessages.get("block-count.many", block.name(), count, block.maxOccurs());
                faults.add(node.notice(Severity.ERROR, message, block.name()));
            }
        }
    }

    private void addMisorderedBlock(ReadNode node, List<Notice> faults) {
        if (misordered != null) {
            String order = node.block().children().stream().map(Block::name).collect(joining(", "));
            String name = misordered.block().name();
            faults.add(misordered.notice(Severity.ERROR, CoreMessages.get("wrong-order.blocks", name, order), name));
        }
    }
}
