package kz.esep.owner.suggest;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;

/** The samples of one kind of document: those with one root and namespace, and under a shared root with one body. */
public final class SampleKind {
    /** One sample, or all of a kind, as a tree of names. */
    private record Shape(Path file, String root, Additions inside) {
        static Shape of(List<Path> samples, Set<String> shared, List<Descriptor> known) throws IOException {
            Map.Entry<String, Additions> root = SampleSurvey.of(samples, shared, known)
                    .elements
                    .entrySet()
                    .iterator()
                    .next();
            return new Shape(samples.get(0), root.getKey(), root.getValue());
        }

        Set<String> children() {
            return inside.elements.keySet();
        }
    }

    private final List<Path> samples;
    final String root;
    final String body;
    final Additions inside;

    private SampleKind(List<Shape> shapes, String body, List<Descriptor> known) throws IOException {
        this.samples = shapes.stream().map(Shape::file).toList();
        Shape all = Shape.of(samples, sharedNames(shapes), known);
        this.root = all.root();
        this.body = body;
        this.inside = all.inside();
    }

    /**
     * Sorts samples by their kind.
     *
     * @param known the formats of the checkout, which tell the roots that are shared
     * @throws IllegalArgumentException if a sample cannot be read
     */
    public static List<SampleKind> among(List<Path> samples, List<Descriptor> known) throws IOException {
        Map<List<String>, List<Shape>> byRoot = new LinkedHashMap<>();
        for (Path sample : samples) {
            Shape shape = Shape.of(List.of(sample), Set.of(), known);
            byRoot.computeIfAbsent(List.of(shape.root(), shape.inside().namespace), first -> new ArrayList<>())
                    .add(shape);
        }
        List<SampleKind> kinds = new ArrayList<>();
        for (List<Shape> shapes : byRoot.values()) {
            Shape first = shapes.get(0);
            boolean shared = hasSeveralBodies(shapes)
                    || known.stream()
                            .anyMatch(format -> format.envelope() != null
                                    && format.root().equals(first.root())
                                    && format.namespace().equals(first.inside().namespace));
            Map<String, List<Shape>> byBody = new LinkedHashMap<>();
            shapes.forEach(shape -> byBody.computeIfAbsent(
                            shared ? bodyOf(shape, shapes, known) : "", body -> new ArrayList<>())
                    .add(shape));
            for (Map.Entry<String, List<Shape>> kind : byBody.entrySet()) {
                kinds.add(new SampleKind(kind.getValue(), kind.getKey(), known));
            }
        }
        return kinds;
    }

    public List<Path> samples() {
        return samples;
    }

    /** Tells whether the body holds no element, as a header without its report would. */
    public boolean mayBeAHeader() {
        return !body.isEmpty() && requireNonNull(inside.elements.get(body)).depth() == 0;
    }

    /** Returns the ids that the format might have, best first. */
    public Stream<String> ids() {
        String name = Stream.of(body, root)
                .filter(each -> each.matches("[A-Za-z][\\w.-]*"))
                .findFirst()
                .orElse("REPORT");
        String ofNamespace = inside.namespace.replaceAll("/+$", "").replaceFirst(".*[:/]", "");
        return Stream.of(
                        Stream.of(ofNamespace)
                                .filter(id ->
                                        body.isEmpty() && root.equals("Document") && id.matches("[A-Za-z][\\w.-]*")),
                        Stream.of(name),
                        IntStream.range(2, 1000).mapToObj(count -> name + "_" + count))
                .flatMap(ids -> ids);
    }

    /** Tells whether each sample has one element with lists that the others need not have, beside a common header. */
    private static boolean hasSeveralBodies(List<Shape> shapes) {
        Set<String> common = new HashSet<>(shapes.get(0).children());
        shapes.forEach(shape -> common.retainAll(shape.children()));
        return shapes.stream().allMatch(shape -> {
            List<Additions> own = shape.inside().elements.entrySet().stream()
                    .filter(child -> !common.contains(child.getKey()))
                    .map(Map.Entry::getValue)
                    .toList();
            return own.size() == 1
                    && !own.get(0).elements.isEmpty()
                    && shape.inside().elements.values().stream()
                            .noneMatch(child ->
                                    child.repeats || child.depth() > own.get(0).depth());
        });
    }

    /** The body is the child that goes deepest in any sample, so that an empty day is of its kind too; and of equals the last. */
    private static String bodyOf(Shape shape, List<Shape> all, List<Descriptor> known) {
        ToIntFunction<String> depth = name -> all.stream()
                .flatMap(other -> Stream.ofNullable(other.inside().elements.get(name)))
                .mapToInt(Additions::depth)
                .max()
                .orElse(0);
        Predicate<String> isHeader = name -> all.stream()
                        .filter(other -> other.children().contains(name))
                        .flatMap(other -> other.children().stream())
                        .anyMatch(other -> depth.applyAsInt(other) > depth.applyAsInt(name))
                || known.stream()
                        .anyMatch(format -> format.root().equals(shape.root())
                                && format.namespace().equals(shape.inside().namespace)
                                && format.rootBlock().child(name).isPresent());
        return shape.children().stream()
                .filter(name -> !name.equals(Block.ANY) && !isHeader.test(name))
                .reduce((earlier, later) -> depth.applyAsInt(earlier) > depth.applyAsInt(later) ? earlier : later)
                .orElseThrow(() -> new IllegalArgumentException(
                        shape.file() + ": " + shape.root() + " has no body to learn from."));
    }

    /** Returns the names of the blocks that are alike wherever they stand, and never lead to themselves. */
    private static Set<String> sharedNames(List<Shape> shapes) {
        Map<String, List<Additions>> places = new HashMap<>();
        shapes.forEach(shape -> gather(shape.root(), shape.inside(), places));
        Set<String> shared = new HashSet<>();
        places.forEach((name, all) -> {
            List<Set<String>> members = all.stream()
                    .filter(Additions::isBlock)
                    .map(each -> each.names().collect(toSet()))
                    .distinct()
                    .toList();
            if (!members.isEmpty()
                    && all.stream().allMatch(each -> each.text.isEmpty())
                    && members.stream()
                            .allMatch(one -> members.size() == 1
                                    || members.stream()
                                            .anyMatch(other -> !other.equals(one) && !Collections.disjoint(one, other)))
                    && !leadsTo(name, name, places, new HashSet<>())) {
                shared.add(name);
            }
        });
        return shared;
    }

    private static void gather(String name, Additions element, Map<String, List<Additions>> places) {
        places.computeIfAbsent(name, first -> new ArrayList<>()).add(element);
        element.elements.forEach((child, inside) -> gather(child, inside, places));
    }

    private static boolean leadsTo(String from, String to, Map<String, List<Additions>> places, Set<String> seen) {
        return places.getOrDefault(from, List.of()).stream()
                .flatMap(place -> place.elements.keySet().stream())
                .anyMatch(child -> child.equals(to) || (seen.add(child) && leadsTo(child, to, places, seen)));
    }
}
