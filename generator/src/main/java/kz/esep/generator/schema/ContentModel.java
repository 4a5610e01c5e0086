package kz.esep.generator.schema;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongBinaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Content;
import kz.esep.core.model.Particle;
import kz.esep.shaded.xerces.xs.XSComplexTypeDefinition;
import kz.esep.shaded.xerces.xs.XSModelGroup;
import kz.esep.shaded.xerces.xs.XSParticle;
import kz.esep.shaded.xerces.xs.XSWildcard;

/** A complex type's elements and their order. */
final class ContentModel {
    private final Map<String, XSParticle> declarations = new LinkedHashMap<>();
    private final List<XSParticle> namesakes = new ArrayList<>();
    private final Particle.Group model;
    private final List<List<String>> runs;

    ContentModel(XSComplexTypeDefinition type) {
        Particle top = type.getParticle() == null ? sequence(List.of()) : read(type.getParticle());
        this.model = top instanceof Particle.Group group ? group : sequence(List.of(top));
        this.runs = ElementOrder.of(model, List.copyOf(declarations.keySet()));
    }

    Content content() {
        return new Content(model, runs);
    }

    /** Returns the first particle that declares an element, or the first wildcard. */
    XSParticle declaration(String name) {
        return requireNonNull(declarations.get(name));
    }

    /** Returns the elements that have the name of an earlier one, in another namespace. */
    List<XSParticle> namesakes() {
        return namesakes;
    }

    /** Returns how often an element stands at least. */
    int least(String name) {
        return count(model, name, Particle::minOccurs, Math::min);
    }

    int most(String name) {
        return count(model, name, Particle::maxOccurs, Math::max);
    }

    private static int count(Particle part, String name, ToIntFunction<Particle> occurs, LongBinaryOperator ofChoice) {
        long once = part instanceof Particle.Group group
                ? group.items().stream()
                        .mapToLong(item -> count(item, name, occurs, ofChoice))
                        .reduce(group.compositor() == Particle.Compositor.CHOICE ? ofChoice : Long::sum)
                        .orElse(0)
                : ((Particle.Member) part).name().equals(name) ? 1 : 0;
        return (int) Math.min(Block.UNBOUNDED, Math.min(Block.UNBOUNDED, once) * occurs.applyAsInt(part));
    }

    /** Drops the groups that say nothing, so that two ways of writing one order give one model. */
    private Particle read(XSParticle particle) {
        int least = particle.getMinOccurs();
        int most = particle.getMaxOccursUnbounded() ? Block.UNBOUNDED : particle.getMaxOccurs();
        if (!(particle.getTerm() instanceof XSModelGroup group)) {
            String name = particle.getTerm() instanceof XSWildcard
                    ? Block.ANY
                    : particle.getTerm().getName();
            XSParticle first = declarations.putIfAbsent(name, particle);
            if (first != null
                    && !name.equals(Block.ANY)
                    && !Objects.equals(
                            first.getTerm().getNamespace(), particle.getTerm().getNamespace())) {
                namesakes.add(particle);
            }
            return new Particle.Member(name, least, most);
        }
        Particle.Compositor compositor = switch (group.getCompositor()) {
            case XSModelGroup.COMPOSITOR_CHOICE -> Particle.Compositor.CHOICE;
            case XSModelGroup.COMPOSITOR_ALL -> Particle.Compositor.ALL;
            default -> Particle.Compositor.SEQUENCE;
        };
        List<Particle> items = LoadedSchema.items(group.getParticles(), XSParticle.class).stream()
                .map(this::read)
                .flatMap(item ->
                        item instanceof Particle.Group inner && inner.compositor() == compositor && isOnce(inner)
                                ? inner.items().stream()
                                : Stream.of(item))
                .toList();
        if (items.size() == 1 && least == 1 && most == 1) {
            return items.get(0);
        }
        if (items.size() == 1 && items.get(0) instanceof Particle.Member only && isOnce(only)) {
            return new Particle.Member(only.name(), least, most);
        }
        return items.isEmpty() ? sequence(items) : new Particle.Group(compositor, least, most, items);
    }

    private static boolean isOnce(Particle part) {
        return part.minOccurs() == 1 && part.maxOccurs() == 1;
    }

    private static Particle.Group sequence(List<Particle> items) {
        return new Particle.Group(Particle.Compositor.SEQUENCE, 1, 1, items);
    }
}
