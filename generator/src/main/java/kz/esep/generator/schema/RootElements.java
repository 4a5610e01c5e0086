package kz.esep.generator.schema;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.spi.Adapters;
import kz.esep.shaded.xerces.xs.XSAttributeUse;
import kz.esep.shaded.xerces.xs.XSComplexTypeDefinition;
import kz.esep.shaded.xerces.xs.XSElementDeclaration;
import kz.esep.shaded.xerces.xs.XSModel;

/** Finds a document's root element, and the body inside it if the root is an envelope. */
final class RootElements {
    private RootElements() {}

    /** Returns the global element that carries {@code e:document}. */
    static Optional<XsdElement> annotated(XsdElement schema, Mistakes mistakes) {
        List<XsdElement> roots = schema.children("element")
                .filter(element -> element.appinfo("document").findAny().isPresent())
                .toList();
        roots.stream().skip(1).forEach(extra -> mistakes.add(extra, "an XSD declares one document"));
        return roots.stream().findFirst();
    }

    /** Returns the global element with a complex type that was chosen, or else that nothing refers to. A file of types alone has none. */
    static Optional<XsdElement> unannotated(LoadedSchema schema, XSModel model, String chosen, Mistakes mistakes) {
        Set<String> referenced = schema.files().values().stream()
                .flatMap(XsdElement::andDescendants)
                .filter(source -> source.name().equals("element"))
                .map(element -> element.get("ref").replaceFirst(".*:", ""))
                .collect(Collectors.toSet());
        boolean inMain =
                chosen.isEmpty() && schema.main().children("element").findAny().isPresent();
        List<XsdElement> complex = (inMain ? Stream.of(schema.main()) : schema.files().values().stream())
                .flatMap(file -> file.children("element"))
                .filter(element -> declaration(element, schema, model)
                        .filter(found -> found.getTypeDefinition() instanceof XSComplexTypeDefinition)
                        .isPresent())
                .toList();
        if (!chosen.isEmpty()) {
            Optional<XsdElement> root = complex.stream()
                    .filter(element -> element.get("name").equals(chosen))
                    .findFirst();
            if (root.isEmpty()) {
                mistakes.add(
                        schema.main(),
                        chosen + " is none of the elements that can be the root: "
                                + complex.stream()
                                        .map(element -> element.get("name"))
                                        .collect(joining(", ")));
            }
            return root;
        }
        List<XsdElement> free = complex.stream()
                .filter(element -> !referenced.contains(element.get("name")))
                .toList();
        if (free.size() > 1) {
            String names = free.stream().map(element -> element.get("name")).collect(joining(", "));
            mistakes.add(
                    free.get(1),
                    "nothing refers to " + names
                            + ", so any of them could be the root: choose one with --root of schema add, or mark it with e:document");
        }
        // If all are referred to, one holds itself, and reading it says where.
        return Stream.concat(free.stream(), complex.stream()).findFirst();
    }

    static Optional<XSElementDeclaration> declaration(XsdElement element, LoadedSchema schema, XSModel model) {
        return Optional.ofNullable(model.getElementDeclaration(
                element.get("name"), Adapters.absentIfEmpty(schema.main().get("targetNamespace"))));
    }

    /**
     * Returns the body's name, or the empty text if the root is no envelope. The body is a mandatory block: the root's
     * only content, or the one that has the document's id, or the last in an untitled root of ours that holds only blocks.
     */
    static String body(XSComplexTypeDefinition root, String id, boolean ownAndUntitled) {
        var model = new ContentModel(root);
        List<String> names =
                model.content().runs().stream().flatMap(List::stream).toList();
        List<String> blocks = model.content().runs().stream()
                .filter(run -> run.size() == 1)
                .map(run -> run.get(0))
                .filter(name ->
                        model.least(name) == 1 && model.most(name) == 1 && holdsElementsOrAttributes(model, name))
                .toList();
        if (names.size() == 1 && root.getAttributeUses().getLength() == 0) {
            return blocks.isEmpty() ? "" : blocks.get(0);
        }
        boolean onlyBlocks =
                names.stream().allMatch(name -> model.most(name) == 1 && holdsElementsOrAttributes(model, name));
        return blocks.stream()
                .filter(id::equalsIgnoreCase)
                .findFirst()
                .or(() -> blocks.stream()
                        .filter(name -> ownAndUntitled && onlyBlocks)
                        .reduce((earlier, later) ->
                                hasList(model, earlier) && !hasList(model, later) ? earlier : later))
                .filter(body -> Collections.disjoint(
                        memberNames(root).filter(name -> !name.equals(body)).toList(),
                        memberNames(typeOf(model, body)).toList()))
                .orElse("");
    }

    /** Returns the elements that tell a document from others with its root, each with its aliases. */
    static List<String> marks(Descriptor format) {
        List<Block> inRoot = format.envelope() == null ? format.body().children() : List.of(format.body());
        return Stream.<Predicate<Block>>of(
                        block -> block.name().equalsIgnoreCase(format.id()), Block::repeats, block -> true)
                .map(preferred -> inRoot.stream()
                        .filter(preferred)
                        .flatMap(RootElements::names)
                        .toList())
                .filter(marks -> !marks.isEmpty())
                .findFirst()
                .orElseGet(() -> members(format));
    }

    /** Returns all elements that the root may hold, each with its aliases. */
    static List<String> members(Descriptor format) {
        Block root = format.rootBlock();
        return Stream.concat(
                        root.fields().stream()
                                .filter(Field::isElement)
                                .flatMap(field -> Stream.concat(Stream.of(field.name()), field.aliases().stream())),
                        root.children().stream().flatMap(RootElements::names))
                .toList();
    }

    private static Stream<String> names(Block block) {
        return Stream.concat(Stream.of(block.name()), block.aliases().stream());
    }

    private static boolean holdsElementsOrAttributes(ContentModel model, String name) {
        return model.declaration(name).getTerm() instanceof XSElementDeclaration element
                && element.getTypeDefinition() instanceof XSComplexTypeDefinition type
                && type.getSimpleType() == null;
    }

    private static boolean hasList(ContentModel model, String name) {
        var inner = new ContentModel(typeOf(model, name));
        return inner.content().runs().stream().anyMatch(run -> inner.most(run.get(0)) > 1);
    }

    private static XSComplexTypeDefinition typeOf(ContentModel model, String name) {
        return (XSComplexTypeDefinition)
                ((XSElementDeclaration) model.declaration(name).getTerm()).getTypeDefinition();
    }

    /** The body's class also holds the envelope's other members, so their names must differ from its own. */
    private static Stream<String> memberNames(XSComplexTypeDefinition type) {
        return Stream.concat(
                LoadedSchema.items(type.getAttributeUses(), XSAttributeUse.class).stream()
                        .map(use -> use.getAttrDeclaration().getName()),
                new ContentModel(type).content().runs().stream().flatMap(List::stream));
    }
}
