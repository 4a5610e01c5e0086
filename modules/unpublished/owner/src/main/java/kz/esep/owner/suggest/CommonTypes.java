package kz.esep.owner.suggest;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Direction;
import kz.esep.core.model.Kind;
import kz.esep.core.model.ValueType;
import kz.esep.generator.schema.Document;
import kz.esep.generator.schema.SchemaFiles;
import kz.esep.generator.schema.SchemaModule;
import kz.esep.generator.schema.XsdElement;

/** The named types that our reports give to a field of some name, and that a new XSD can include. */
public final class CommonTypes {
    /** A type of a file that holds types alone. */
    record Common(String name, Path file, boolean titled) {}

    /** A type that takes more goes first, since the next day's file may need that. */
    private static final Comparator<ValueType> WIDEST_FIRST = Comparator.comparing(
                    (ValueType type) -> type.kind() != Kind.DATE_TIME)
            .thenComparing(type -> !type.allowsEmpty())
            .thenComparing(type -> -type.scale())
            .thenComparing(type -> -requireNonNullElse(type.limits().maxLength(), 0))
            .thenComparing(ValueType::name);

    private final Map<String, Deque<Common>> byField = new HashMap<>();

    /** Takes the types of the top folder, of one module, and of the modules that have a document with the samples' root. */
    public CommonTypes(List<SchemaModule> modules, String module, SampleKind kind) throws IOException {
        Map<String, SortedMap<ValueType, Common>> found = new HashMap<>();
        for (SchemaModule each : modules) {
            boolean near = each.name().equals(module)
                    || each.documents().stream()
                            .anyMatch(document -> document.descriptor().root().equals(kind.root));
            for (Document document : each.documents()) {
                Descriptor format = document.descriptor();
                if (!format.published() && format.direction() == Direction.INBOUND) {
                    Map<String, Common> declared = declaredIn(document.files().stream()
                            .skip(1)
                            .filter(file -> near || each.root().equals(file.getParent()))
                            .toList());
                    Set<List<String>> typed = typedMembers(document.file());
                    format.outermost().distinctBlocks().stream()
                            .flatMap(block -> block.fields().stream())
                            .filter(field -> declared.containsKey(field.type().name())
                                    && typed.contains(List.of(
                                            field.xmlName(), field.type().name())))
                            .forEach(field -> found.computeIfAbsent(
                                            key(field.xmlName()), first -> new TreeMap<>(WIDEST_FIRST))
                                    .put(field.type(), declared.get(field.type().name())));
                }
            }
        }
        found.forEach((field, types) -> byField.put(field, new ArrayDeque<>(types.values())));
    }

    Optional<Common> of(String field) {
        return Optional.ofNullable(byField.get(key(field))).map(Deque::peek);
    }

    /** Gives up the present type of a field, whose values do not fit it. Tells whether it had one. */
    public boolean giveUp(String field) {
        return byField.getOrDefault(key(field), new ArrayDeque<>()).poll() != null;
    }

    /** Returns what tells a field's name from others, whatever its case and its separators. */
    public static String key(String field) {
        return field.replaceAll("[@_.-]", "").toUpperCase(Locale.ROOT);
    }

    private static Map<String, Common> declaredIn(List<Path> files) throws IOException {
        Map<String, Common> types = new HashMap<>();
        for (Path file : files) {
            for (XsdElement type : SchemaFiles.schema(file).stream()
                    .flatMap(schema -> schema.children("simpleType"))
                    .toList()) {
                Common base = types.get(type.child("restriction")
                        .map(restriction -> restriction.get("base"))
                        .orElse(""));
                boolean titled = type.child("annotation")
                        .flatMap(annotation -> annotation.child("documentation"))
                        .isPresent();
                types.put(
                        type.get("name"),
                        new Common(type.get("name"), file, titled || (base != null && base.titled())));
            }
        }
        return types;
    }

    /** Returns each name with the type that it is declared by, since one that only restricts a type has other limits. */
    private static Set<List<String>> typedMembers(Path xsd) throws IOException {
        return SchemaFiles.schema(xsd).stream()
                .flatMap(XsdElement::andDescendants)
                .map(member -> List.of(member.get("name"), member.get("type")))
                .collect(toSet());
    }
}
