package kz.esep.owner.sample;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Particle;
import kz.esep.core.model.Validity;
import org.jspecify.annotations.Nullable;

/** Builds one document by the content models. It may still break a rule. */
final class SampleDraft {
    /** Past this many blocks, only those that the schema demands are added. */
    private static final int MOST_BLOCKS = 150;

    /** Something that the draft shows, unless a repair removes it. The field is null for the block itself. */
    record Shown(SampleBlock element, @Nullable Field field, SampleCoverage.Want want) {
        boolean isIntact() {
            return field == null
                    || Objects.equals(
                            element.values.get(field.name()),
                            want.text == null ? null : new SampleBlock.Written(want.tag, want.text));
        }
    }

    private final Descriptor format;
    private final PlainValues values;
    private final LocalDate day;
    private final @Nullable SampleCoverage coverage;
    private final List<Shown> shown = new ArrayList<>();
    private final IdentityHashMap<Field, List<String>> recurring = new IdentityHashMap<>();
    private int blocks;

    /** Without a coverage to follow, the document is an ordinary one, with several rows that share their keys. */
    SampleDraft(Descriptor format, PlainValues values, LocalDate day, @Nullable SampleCoverage coverage) {
        this.format = format;
        this.values = values;
        this.day = day;
        this.coverage = coverage;
    }

    SampleBlock build(Block root) {
        return build(root, "");
    }

    List<Shown> shown() {
        return shown;
    }

    private SampleBlock build(Block block, String outerPath) {
        SampleCoverage.Want name =
                coverage == null ? null : coverage.take(block).orElse(null);
        var element = new SampleBlock(block, name == null ? block.name() : name.tag);
        Stream.ofNullable(name).forEach(want -> shown.add(new Shown(element, null, want)));
        blocks++;
        String path = outerPath + "/" + block.name();
        block.fields().stream()
                .filter(field -> !field.isElement())
                .forEach(field -> fill(element, field, field.required(), path));
        add(element, block.content().model(), path);
        return element;
    }

    private void add(SampleBlock element, Particle particle, String path) {
        if (particle instanceof Particle.Member member) {
            element.block
                    .field(member.name())
                    .filter(Field::isElement)
                    .ifPresent(field -> fill(element, field, member.minOccurs() > 0, path));
            element.block.child(member.name()).ifPresent(child -> {
                for (int i = times(element, member); i > 0; i--) {
                    element.inner.add(build(child, path));
                }
            });
        } else if (particle instanceof Particle.Group group && !group.items().isEmpty()) {
            for (int i = Math.min(times(element, group), Math.max(1, group.minOccurs())); i > 0; i--) {
                (group.compositor() == Particle.Compositor.CHOICE ? List.of(choose(element, group)) : group.items())
                        .forEach(item -> add(element, item, path));
            }
        }
    }

    private Particle choose(SampleBlock element, Particle.Group choice) {
        List<Particle> wanted = choice.items().stream()
                .filter(item -> coverage != null && isWanted(element, item))
                .toList();
        return values.anyOf(wanted.isEmpty() ? choice.items() : wanted);
    }

    private int times(SampleBlock element, Particle particle) {
        boolean demanded = particle instanceof Particle.Member member
                && element.block
                        .child(member.name())
                        .filter(child -> isDemanded(child.validity()))
                        .isPresent();
        int wanted = blocks >= MOST_BLOCKS || !isWanted(element, particle)
                ? 0
                : coverage == null && values.random().nextInt(4) > 0 ? 2 : 1;
        return Math.min(particle.maxOccurs(), Math.max(wanted, Math.max(particle.minOccurs(), demanded ? 1 : 0)));
    }

    private boolean isWanted(SampleBlock element, Particle particle) {
        if (particle instanceof Particle.Group group) {
            return group.items().stream().anyMatch(item -> isWanted(element, item));
        }
        String name = ((Particle.Member) particle).name();
        Block child = element.block.child(name).orElse(null);
        if (coverage == null) {
            // Nearly all of a published schema is optional, and a real file uses little of it.
            return (child == null || child.validity().covers(day))
                    && (!format.published() || values.random().nextInt(child != null && child.repeats() ? 2 : 5) == 0);
        }
        return child != null
                ? coverage.wants(child, day)
                : coverage.wants(element.block, element.block.field(name).orElseThrow(), day);
    }

    private void fill(SampleBlock element, Field field, boolean required, String path) {
        boolean needed = required || isDemanded(field.validity());
        SampleCoverage.Want want = coverage == null
                ? null
                : coverage.take(element.block, field, day).orElse(null);
        if (want != null && want.text != null) {
            element.values.put(field.name(), new SampleBlock.Written(want.tag, want.text));
        } else if (needed
                || (want == null
                        && field.validity().covers(day)
                        && values.random().nextInt(4) < (format.published() ? 1 : 3))) {
            element.set(
                    field,
                    (path + "/" + field.name()).equals(format.date())
                            ? values.temporal(field.type(), day)
                            : value(element.block, field));
        }
        if (want != null) {
            shown.add(new Shown(element, field, want));
        }
    }

    /** Amounts differ and all else takes one of two values, so that totals show what they are kept per. */
    private String value(Block block, Field field) {
        if (field.type().kind().isNumber()) {
            return values.of(block, field, day);
        }
        return values.anyOf(recurring.computeIfAbsent(
                field,
                first -> Stream.generate(() -> values.of(block, field, day))
                        .limit(10)
                        .distinct()
                        .limit(2)
                        .toList()));
    }

    private boolean isDemanded(Validity days) {
        return days.required() && days.covers(day);
    }
}
