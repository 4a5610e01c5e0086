package kz.esep.generator.rules;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.CodeBlock;
import java.util.List;
import java.util.stream.IntStream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Field;
import org.jaxen.expr.LocationPath;
import org.jaxen.expr.NameStep;
import org.jaxen.expr.Step;
import org.jaxen.saxpath.Axis;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the paths that a rule may use: to its block's fields and to those of the blocks around it.
 *
 * @param blocks the rule's block, then the blocks around it
 * @param subject the field that {@code .} means, or null in a rule on a block
 */
record FieldPaths(List<Block> blocks, @Nullable String subject) {
    private static final int AT_SUBJECT = -1;

    Term resolve(LocationPath path) {
        int up = subject == null ? 0 : AT_SUBJECT;
        List<?> steps = path.getSteps();
        for (int i = 0; i < steps.size() && !path.isAbsolute(); i++) {
            Step step = (Step) steps.get(i);
            String name = step instanceof NameStep named ? named.getLocalName() : "";
            if (!step.getPredicates().isEmpty()) {
                throw new RuleException("predicates are not supported");
            } else if (step.getAxis() == Axis.PARENT && name.isEmpty() && up + 1 < blocks.size()) {
                up++;
            } else if (step.getAxis() == Axis.ANCESTOR) {
                up = ancestor(name, up + 1);
            } else if ((step.getAxis() == Axis.CHILD || step.getAxis() == Axis.ATTRIBUTE)
                    && i == steps.size() - 1
                    && up >= 0) {
                return named(up, name, step.getAxis() == Axis.ATTRIBUTE);
            } else if (step.getAxis() != Axis.SELF) {
                throw unsupported();
            }
        }
        if (subject == null || up != AT_SUBJECT || path.isAbsolute()) {
            throw unsupported();
        }
        return value(0, blocks.get(0).field(subject).orElseThrow());
    }

    private RuleException unsupported() {
        return new RuleException(
                subject == null
                        ? "a path must lead to a field of this block or of one around it, like NAME, @NAME, ../@NAME or ancestor::BLOCK/@NAME"
                        : "in a rule on a value, . is the value and ../@NAME is a field beside it");
    }

    private int ancestor(String name, int from) {
        return IntStream.range(from, blocks.size())
                .filter(level -> blocks.get(level).name().equals(name))
                .findFirst()
                .orElseThrow(() -> new RuleException(blocks.get(0).name() + " is not inside " + name));
    }

    private Term named(int up, String name, boolean attribute) {
        Block block = blocks.get(up);
        String known = block.fields().stream()
                .map(field -> (field.attribute() ? "@" : "") + field.name())
                .collect(joining(", "));
        return value(
                up,
                block.field(name)
                        .filter(field -> field.attribute() == attribute)
                        .orElseThrow(() -> new RuleException(block.name() + " has no field " + (attribute ? "@" : "")
                                + name + "; it has " + known)));
    }

    private static Term value(int up, Field field) {
        Sort type = switch (field.type().kind()) {
            case TEXT -> Sort.TEXT;
            case DECIMAL, INTEGER -> Sort.NUMBER;
            case DATE, DATE_TIME -> Sort.DATE;
            case TIME -> Sort.TIME;
        };
        return new Term(type, CodeBlock.of("scope.$L($L, $S)", type.label(), up, field.name()), field, null);
    }
}
