package kz.esep.generator.schema;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Field;
import kz.esep.core.model.Key;
import kz.esep.shaded.xerces.xs.XSElementDeclaration;
import kz.esep.shaded.xerces.xs.XSIDCDefinition;
import kz.esep.shaded.xerces.xs.XSNamedMap;
import org.jspecify.annotations.Nullable;

/** Resolves the XPaths of an element's {@code xs:unique}, {@code xs:key} and {@code xs:keyref} to paths of names. */
record KeyReader(ReaderContext reading, Block scope) {

    /** What an XPath reaches: a block, or one of its fields. */
    private record Reached(
            List<String> path, Block block, @Nullable Field field, boolean throughList) {
        Reached into(Block child) {
            return new Reached(
                    Stream.concat(path.stream(), Stream.of(child.name())).toList(),
                    child,
                    null,
                    throughList || child.repeats());
        }

        Stream<Reached> andDescendants() {
            return Stream.concat(
                    Stream.of(this), block.children().stream().map(this::into).flatMap(Reached::andDescendants));
        }
    }

    List<Key> read(XSElementDeclaration element) {
        XSNamedMap declared = element.getIdentityConstraints();
        List<XSIDCDefinition> all = IntStream.range(0, declared.getLength())
                .mapToObj(i -> (XSIDCDefinition) declared.item(i))
                .toList();
        return all.stream().map(key -> read(key, all)).toList();
    }

    private Key read(XSIDCDefinition key, List<XSIDCDefinition> all) {
        XsdElement source = reading.schema().sources(key.getAnnotations()).get(0);
        XSIDCDefinition referred = key.getRefKey();
        if (referred != null && !all.contains(referred)) {
            reading.refuse(source, "an xs:keyref to the key of another element");
        }
        List<Reached> selected = follow(
                        source.child("selector").orElseThrow(), new Reached(List.of(), scope, null, false))
                .toList();
        return new Key(
                key.getName(),
                selected.stream()
                        .flatMap(each -> selection(each, source).stream())
                        .distinct()
                        .toList(),
                key.getCategory() == XSIDCDefinition.IC_KEY && selected.stream().allMatch(each -> each.field() == null),
                referred == null ? null : referred.getName());
    }

    /** Returns nothing if a field cannot stand there, since XSD then leaves the block out. */
    private Optional<Key.Selection> selection(Reached selected, XsdElement key) {
        List<String> fields = new ArrayList<>();
        for (XsdElement field : key.children("field").toList()) {
            List<Reached> values = follow(field, new Reached(List.of(), selected.block(), selected.field(), false))
                    .toList();
            if (values.isEmpty()) {
                return Optional.empty();
            }
            Reached value = values.get(0);
            Field found =
                    value.field() != null ? value.field() : value.block().text().orElse(null);
            if (found == null || values.size() > 1 || value.throughList()) {
                reading.refuse(field, "a key's field that is not one value at one place");
                return Optional.empty();
            }
            boolean namedByItsBlock = found.ownText() && !value.path().isEmpty();
            fields.add(Stream.concat(value.path().stream(), namedByItsBlock ? Stream.empty() : Stream.of(found.name()))
                    .collect(joining("/")));
        }
        return Optional.of(new Key.Selection(String.join("/", selected.path()), List.copyOf(fields)));
    }

    private static Stream<Reached> follow(XsdElement xpath, Reached start) {
        return Stream.of(xpath.get("xpath")
                        .replaceAll("\\s|child::", "")
                        .replace("attribute::", "@")
                        .split("\\|", -1))
                .flatMap(path -> {
                    Stream<Reached> reached = Stream.of(start);
                    for (String step : path.split("/", -1)) {
                        reached = reached.flatMap(from -> step(from, step, xpath));
                    }
                    return reached;
                });
    }

    private static Stream<Reached> step(Reached from, String step, XsdElement xpath) {
        if (step.equals(".") || from.field() != null) {
            return step.equals(".") ? Stream.of(from) : Stream.empty();
        } else if (step.isEmpty()) {
            return from.andDescendants();
        }
        boolean attribute = step.startsWith("@");
        String test = step.substring(attribute ? 1 : 0);
        int colon = test.indexOf(':');
        String namespace = colon < 0 ? "" : xpath.namespaceOf(test.substring(0, colon));
        BiPredicate<String, String> matches = (inNamespace, name) -> test.equals("*")
                || (namespace.equals(inNamespace) && List.of("*", name).contains(test.substring(colon + 1)));
        return Stream.concat(
                from.block().fields().stream()
                        .filter(field -> !field.ownText()
                                && field.attribute() == attribute
                                && matches.test(field.namespace(), field.xmlName()))
                        .map(field -> new Reached(from.path(), from.block(), field, from.throughList())),
                from.block().children().stream()
                        .filter(child -> !attribute && matches.test(child.namespace(), child.name()))
                        .map(from::into));
    }
}
