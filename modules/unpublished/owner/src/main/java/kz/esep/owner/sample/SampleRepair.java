package kz.esep.owner.sample;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kz.esep.core.Finding;
import kz.esep.core.model.Block;
import kz.esep.core.model.Field;
import kz.esep.core.model.Kind;

/** Changes a draft where the format's own checks complain, a little more each time, so that no rule need be understood. */
final class SampleRepair {
    private static final int FIELD_TRIES = 4;
    private static final int BLOCK_TRIES = 6;
    private static final int EXAMPLE_TRIES = 9;

    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    private final SampleBlock root;
    private final PlainValues values;
    private final LocalDate day;
    private final Map<SampleBlock, Integer> tries = new HashMap<>();

    SampleRepair(SampleBlock root, PlainValues values, LocalDate day) {
        this.root = root;
        this.values = values;
        this.day = day;
    }

    void after(List<Finding> complaints, SampleXml xml) {
        Map<SampleBlock, List<Finding>> byBlock = complaints.stream()
                .collect(groupingBy(finding -> xml.at(finding.line()), LinkedHashMap::new, toList()));
        byBlock.forEach(this::mend);
    }

    private void mend(SampleBlock element, List<Finding> complaints) {
        Block block = element.block;
        int attempt = tries.merge(element, 1, Integer::sum);
        // The root cannot be dropped, so it starts over.
        int stage = element.equals(root) ? (attempt - 1) % EXAMPLE_TRIES + 1 : attempt;
        List<Field> blamed = block.fields().stream()
                .filter(field ->
                        complaints.stream().anyMatch(finding -> field.name().equals(finding.field())))
                .toList();
        if (stage <= FIELD_TRIES && !blamed.isEmpty()) {
            blamed.forEach(field -> redraw(element, field, complaints));
        } else if (stage <= BLOCK_TRIES) {
            involved(block, complaints).forEach(field -> redraw(element, field, complaints));
        } else if (stage <= EXAMPLE_TRIES && !values.examples().of(block).isEmpty()) {
            Map<String, String> example = values.anyOf(values.examples().of(block));
            (stage < EXAMPLE_TRIES ? involved(block, complaints) : block.fields())
                    .forEach(field -> element.set(field, example.get(field.xmlName())));
        } else {
            drop(element);
        }
    }

    /** Returns the fields that the broken rules name, or all if something else is wrong. */
    private static List<Field> involved(Block block, List<Finding> complaints) {
        List<String> words = block.rules().stream()
                .filter(rule ->
                        complaints.stream().anyMatch(finding -> finding.rule().equals(rule.id())))
                .flatMap(rule -> Stream.of((rule.field() + " " + rule.test()).split("[^\\w.-]+")))
                .toList();
        return block.fields().stream()
                .filter(field -> words.isEmpty() || words.contains(field.xmlName()))
                .toList();
    }

    /** An element of a choice neither comes nor goes, since another would have to. */
    private void redraw(SampleBlock element, Field field, List<Finding> complaints) {
        boolean free = !field.required()
                && (field.attribute() || element.block.content().isPlain());
        boolean present = element.values.containsKey(field.name());
        if (free
                && (!field.validity().covers(day) || (present && values.random().nextBoolean()))) {
            element.set(field, null);
        } else if (free || present || field.required()) {
            element.set(field, another(element.block, field, complaints));
        }
    }

    /** A rule about a date mostly wants today, and one about a number mostly ends by naming the right one. */
    private String another(Block block, Field field, List<Finding> complaints) {
        Kind kind = field.type().kind();
        if (kind.isTemporal() && values.random().nextBoolean()) {
            return values.temporal(field.type(), day);
        } else if (kind.isNumber() && values.random().nextInt(4) > 0) {
            List<String> named = complaints.stream()
                    .filter(finding -> field.name().equals(finding.field()))
                    .flatMap(finding ->
                            NUMBER.matcher(finding.message()).results().map(MatchResult::group))
                    .toList();
            var wanted = new BigDecimal(
                    named.size() > 1
                            ? named.get(named.size() - 1)
                            : String.valueOf(values.random().nextInt(100)));
            return PlainValues.nearest(field, wanted);
        }
        return values.of(block, field, day);
    }

    private void drop(SampleBlock element) {
        root.andDescendants()
                .filter(outer -> outer.inner.contains(element))
                .findFirst()
                .ifPresent(outer -> {
                    if (outer.inner.stream()
                                    .filter(other -> other.block.name().equals(element.block.name()))
                                    .count()
                            > element.block.minOccurs()) {
                        outer.inner.remove(element);
                    } else {
                        drop(outer);
                    }
                });
    }
}
