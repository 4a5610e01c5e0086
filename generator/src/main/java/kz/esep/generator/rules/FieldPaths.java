package kz.esep.generator.rules;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Content;
import kz.esep.core.model.Field;
import kz.esep.core.model.FieldNames;
import kz.esep.core.spi.Check;
import org.jaxen.expr.Expr;
import org.jaxen.expr.LocationPath;
import org.jaxen.expr.NameStep;
import org.jaxen.expr.Predicate;
import org.jaxen.expr.Step;
import org.jaxen.saxpath.Axis;
import org.jspecify.annotations.Nullable;

/** Resolves the paths that a rule may use: up to the blocks around its own, and down through those that stand once. */
final class FieldPaths {
    private static final int AT_SUBJECT = -1;

    private final List<Block> blocks;
    private final @Nullable String subject;
    /** How many of the blocks around the first have closed too by the time that it is judged. */
    private int closedAround;

    private Check.Moment moment = Check.Moment.OPEN;

    /**
     * Creates the paths of one rule.
     *
     * @param blocks the rule's block, then the blocks around it
     * @param subject the field that {@code .} means, or null in a rule on a block
     */
    FieldPaths(List<Block> blocks, @Nullable String subject) {
        this.blocks = blocks;
        this.subject = subject;
    }

    @Nullable
    String subject() {
        return subject;
    }

    /** Returns when all that has been resolved is known. */
    Check.Moment moment() {
        return moment;
    }

    /** Notes that the rule needs a field of its own block, by name or path. */
    void need(String field) {
        FieldNames.inside(blocks.get(0), field).ifPresent(route -> need(0, route));
    }

    /** Reads an expression as a selection, if it leads into a block. A rule on a value starts with {@code ..} for that. */
    Optional<Selection> selection(Expr expression) {
        if (!(expression instanceof LocationPath path) || path.isAbsolute()) {
            return Optional.empty();
        }
        List<?> all = path.getSteps();
        Deque<Step> steps = all.stream()
                .map(Step.class::cast)
                .filter(step ->
                        step.getAxis() != Axis.SELF || !step.getPredicates().isEmpty())
                .collect(toCollection(ArrayDeque::new));
        if (startsAtAValue() && (steps.isEmpty() || !steps.pop().getText().equals("parent::node()"))) {
            return Optional.empty();
        }
        List<Block> inner = new ArrayList<>();
        List<Selection.Filter> filters = new ArrayList<>();
        Block at = blocks.get(0);
        while (steps.peek() instanceof NameStep step
                && step.getAxis() == Axis.CHILD
                && at.child(step.getLocalName()).isPresent()) {
            at = at.child(step.getLocalName()).orElseThrow();
            for (Object predicate : steps.pop().getPredicates()) {
                filters.add(new Selection.Filter(inner.size(), ((Predicate) predicate).getExpr()));
            }
            inner.add(at);
        }
        return inner.isEmpty() ? Optional.empty() : Optional.of(new Selection(inner, filters, List.copyOf(steps)));
    }

    /** A block's own text stands for the block. */
    private boolean startsAtAValue() {
        return subject != null && !blocks.get(0).field(subject).orElseThrow().ownText();
    }

    /** Returns the paths of one block of a selection. A single block is judged when the repeating one around it closes. */
    FieldPaths inside(Selection selection, int depth) {
        List<Block> around = new ArrayList<>(blocks);
        selection.inner().subList(0, depth + 1).forEach(block -> around.add(0, block));
        var inside = new FieldPaths(around, null);
        while (inside.closedAround <= depth && !around.get(inside.closedAround).repeats()) {
            inside.closedAround++;
        }
        return inside;
    }

    /** Notes that the rule needs all that its block holds. */
    void needInnerBlocks() {
        waitUntil(Check.Moment.CLOSE);
    }

    private void waitUntil(Check.Moment known) {
        moment = Collections.max(List.of(moment, known));
    }

    Term resolve(LocationPath path) {
        if (path.isAbsolute()) {
            throw unsupported();
        }
        return resolve(path.getSteps());
    }

    Term resolve(List<?> steps) {
        int up = startsAtAValue() ? AT_SUBJECT : 0;
        List<String> down = new ArrayList<>();
        Block at = blocks.get(0);
        for (int i = 0; i < steps.size(); i++) {
            Step step = (Step) steps.get(i);
            String name = step instanceof NameStep named ? named.getLocalName() : "";
            boolean attribute = step.getAxis() == Axis.ATTRIBUTE;
            if (!step.getPredicates().isEmpty()) {
                throw new RuleException("a predicate can stand only on a block inside the rule's own");
            } else if (step.getAxis() == Axis.PARENT && name.isEmpty() && down.isEmpty() && up + 1 < blocks.size()) {
                at = blocks.get(++up);
            } else if (step.getAxis() == Axis.ANCESTOR && down.isEmpty()) {
                up = ancestor(name, up + 1);
                at = blocks.get(up);
            } else if (step.getAxis() == Axis.CHILD && up >= 0 && at.child(name).isPresent()) {
                at = single(at.child(name).orElseThrow());
                down.add(name);
            } else if ((attribute || step.getAxis() == Axis.CHILD) && up >= 0 && i == steps.size() - 1) {
                down.add(named(at, attribute ? "@" + name : name).name());
                return value(up, String.join("/", down));
            } else if (step.getAxis() != Axis.SELF) {
                throw unsupported();
            }
        }
        if (up == AT_SUBJECT) {
            return value(0, requireNonNull(subject));
        } else if (at.text().isEmpty()) {
            throw unsupported();
        }
        return value(up, down.isEmpty() ? at.name() : String.join("/", down));
    }

    private RuleException unsupported() {
        return new RuleException(
                subject == null
                        ? "a path must lead to a field, like NAME, @NAME, BLOCK/NAME, ../@NAME or ancestor::BLOCK/@NAME"
                        : "in a rule on a value, . is the value and ../@NAME is a field beside it");
    }

    private int ancestor(String name, int from) {
        List<Integer> levels = IntStream.range(from, blocks.size())
                .filter(level -> blocks.get(level).name().equals(name))
                .boxed()
                .toList();
        if (levels.isEmpty()) {
            throw new RuleException(blocks.get(0).name() + " is not inside " + name);
        } else if (levels.size() > 1) {
            throw new RuleException("ancestor::" + name + "/ could mean more than one block. Write a path: "
                    + levels.stream()
                            .map(level -> "../".repeat(level - from + 1))
                            .collect(joining(" or ")));
        }
        return levels.get(0);
    }

    private static Block single(Block block) {
        if (block.repeats()) {
            throw new RuleException(block.name() + " repeats, so only a rule on a block around it can lead into it");
        }
        return block;
    }

    private static Field named(Block block, String wanted) {
        Map<String, Field> known = new LinkedHashMap<>();
        block.fields().stream()
                .filter(field -> !field.ownText())
                .forEach(field -> known.putIfAbsent((field.attribute() ? "@" : "") + field.xmlName(), field));
        return Optional.ofNullable(known.get(wanted))
                .orElseThrow(() -> new RuleException(
                        block.name() + " has no field " + wanted + "; it has " + String.join(", ", known.keySet())));
    }

    private Term value(int up, String path) {
        FieldNames.Match route = FieldNames.inside(blocks.get(up), path).orElseThrow();
        Field field = route.field();
        need(up, route);
        ExpressionType type = switch (field.type().kind()) {
            case TEXT -> ExpressionType.TEXT;
            case DECIMAL, INTEGER -> ExpressionType.NUMBER;
            case DATE, DATE_TIME -> ExpressionType.DATE;
            case TIME -> ExpressionType.TIME;
        };
        return new Term(type, CodeBlock.of("scope.$L($L, $S)", type.label(), up, path), field, null);
    }

    private void need(int up, FieldNames.Match route) {
        Block block = blocks.get(up);
        Field field = route.field();
        if (route.steps().isEmpty() && !block.isLate(field)) {
            return;
        }
        Content order = block.content();
        String member = route.steps().isEmpty()
                ? field.name()
                : block.children().get(route.steps().get(0)).name();
        if (up <= closedAround) {
            waitUntil(Check.Moment.CLOSE);
        } else if (order.isUnordered()
                || order.runOf(member) >= order.runOf(blocks.get(up - 1).name())) {
            waitUntil(Check.Moment.END);
        }
    }
}
