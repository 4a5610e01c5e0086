package kz.esep.owner.suggest;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static kz.esep.owner.suggest.Declarations.annotation;
import static kz.esep.owner.suggest.Declarations.join;
import static kz.esep.owner.suggest.XsdEdits.wrap;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kz.esep.core.model.Block;
import kz.esep.generator.schema.JavaNames;
import org.jspecify.annotations.Nullable;

/** Words a kind of sample as an XSD like our hand-written ones. It holds the samples' names, and none of their values. */
public final class NewSchema {
    private final SampleKind kind;
    private final String id;
    private final CommonTypes common;
    private final String shape;
    private final Additions body;

    /** The blocks from the body to the rows of the main table. */
    private final List<Additions> branch = new ArrayList<>();

    private final Map<Additions, String> typeNames = new LinkedHashMap<>();
    private final Deque<Map.Entry<String, Additions>> toDeclare = new ArrayDeque<>();

    /** The block whose field has each plain column name. */
    private final Map<String, Additions> columns = new HashMap<>();

    private final SortedSet<Integer> textLengths = new TreeSet<>();
    private final SortedSet<Path> included = new TreeSet<>();
    private int assumptions;

    /** The shape is the trait {@code narrow} or {@code wide} of the body, or empty. */
    public NewSchema(SampleKind kind, String id, CommonTypes common, String shape) {
        this.kind = kind;
        this.id = id;
        this.common = common;
        this.shape = shape;
        this.body = kind.inside.elements.getOrDefault(kind.body, kind.inside);
        for (Additions block = body; block != null; block = fullestIn(block)) {
            branch.add(block);
        }
        for (int i = branch.size() - 1; i >= 0; i--) {
            Additions block = branch.get(i);
            block.names().filter(name -> !isList(block, name)).forEach(name -> columns.putIfAbsent(name, block));
        }
    }

    /** Returns the text of the XSD for a module's folder. It can be called once. */
    public String text(Path folder, String example) {
        String prefix = JavaNames.upperCamel(id);
        typeNames.put(body, prefix + "Report");
        typeNames.putIfAbsent(kind.inside, prefix + "File");
        List<String> parts = new ArrayList<>(wrap(
                "<xs:element name=\"%s\" type=\"%s\">".formatted(kind.root, typeNames.get(kind.inside)),
                annotation(
                        null,
                        List.of(
                                "<e:document id=\"" + id
                                        + "\" direction=\"inbound\" encoding=\"utf-8\" zone=\"Asia/Almaty\"",
                                "            example=\"" + example + "\" source=\"Samples (no specification yet)\"/>")),
                "</xs:element>"));
        toDeclare.add(Map.entry(kind.root, kind.inside));
        while (!toDeclare.isEmpty()) {
            Map.Entry<String, Additions> next = toDeclare.remove();
            parts.add("");
            parts.addAll(complexType(next.getKey(), next.getValue()));
        }
        for (int length : textLengths) {
            parts.add("");
            parts.addAll(wrap(
                    "<xs:simpleType name=\"" + textType(length) + "\">",
                    join(annotation(null, guess(Guess.TEXT, "")), List.of(NewValues.restriction(length))),
                    "</xs:simpleType>"));
        }
        String namespace = kind.inside
                .namespace
                .replace("&", "&amp;")
                .replace("\"", "&quot;")
                .replace("<", "&lt;");
        return Stream.concat(
                        Stream.of(
                                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>",
                                "<!-- " + id + ": a first schema, from samples. -->"),
                        wrap(
                                "<xs:schema xmlns:xs=\"http://www.w3.org/2001/XMLSchema\" xmlns:e=\"urn:esep:annotations\""
                                        + (namespace.isEmpty()
                                                ? ""
                                                : "\n           xmlns=\"%1$s\" targetNamespace=\"%1$s\" elementFormDefault=\"qualified\""
                                                        .formatted(namespace))
                                        + ">",
                                join(includes(folder), parts),
                                "</xs:schema>")
                                .stream())
                .map(String::stripTrailing)
                .collect(joining("\n", "", "\n"));
    }

    private List<String> includes(Path folder) {
        List<String> lines = included.stream()
                .map(file -> "<xs:include schemaLocation=\""
                        + folder.relativize(file).toString().replace(File.separatorChar, '/') + "\"/>")
                .toList();
        return lines.isEmpty() ? lines : join(lines, List.of(""));
    }

    private List<String> complexType(String name, Additions block) {
        List<String> appinfo = new ArrayList<>();
        if (block.equals(body)) {
            appinfo.addAll(traits(shape));
            appinfo.addAll(guess(Guess.OPTIONAL, ""));
        }
        Optional<List<String>> order = block.order(List.of());
        List<String> names = order.orElse(List.copyOf(block.elements.keySet()));
        boolean alternating = order.isEmpty() && names.stream().anyMatch(child -> isList(block, child));
        if (order.isEmpty()) {
            appinfo.addAll(guess(Guess.ANY_ORDER, ""));
        }
        if (!alternating && names.stream().anyMatch(child -> isValue(block, child) && !isList(block, child))) {
            appinfo.addAll(guess(Guess.ONE_VALUE, ""));
        }
        Set<String> javaNames = new HashSet<>();
        List<String> elements = names.stream()
                .flatMap(child -> element(block, child, alternating, javaNames).stream())
                .toList();
        List<String> attributes = block.attributes.entrySet().stream()
                .flatMap(attribute -> attribute(block, attribute.getKey(), attribute.getValue(), javaNames).stream())
                .toList();
        List<String> content;
        if (!elements.isEmpty()) {
            content = join(
                    order.isPresent()
                            ? Declarations.sequence(elements)
                            : alternating
                                    ? wrap(
                                            "<xs:choice minOccurs=\"0\" maxOccurs=\"unbounded\">",
                                            elements,
                                            "</xs:choice>")
                                    : wrap("<xs:all>", elements, "</xs:all>"),
                    attributes);
        } else if (!block.text.isEmpty()) {
            textLengths.add(block.text.length());
            content = join(
                    block.text.hint(),
                    wrap(
                            "<xs:simpleContent>",
                            wrap(
                                    "<xs:extension base=\"" + textType(block.text.length()) + "\">",
                                    attributes,
                                    "</xs:extension>"),
                            "</xs:simpleContent>"));
        } else {
            content = attributes;
        }
        return wrap(
                "<xs:complexType name=\"" + typeNames.get(block) + "\">",
                join(annotation(name, appinfo), content),
                "</xs:complexType>");
    }

    private List<String> element(Additions holder, String name, boolean alternating, Set<String> javaNames) {
        if (name.equals(Block.ANY)) {
            return List.of(
                    "<xs:any namespace=\"##other\" processContents=\"skip\" minOccurs=\"0\" maxOccurs=\"unbounded\"/>");
        }
        Additions inside = requireNonNull(holder.elements.get(name));
        boolean isBody = inside.equals(body);
        boolean list = alternating || isList(holder, name);
        int step = branch.indexOf(holder);
        boolean onTheBranch = step >= 0 && step + 1 == branch.indexOf(inside);
        // A table needs a name of its own, and a qualified list cannot take over the main table.
        boolean qualified = !javaNames.add(javaName(name))
                || (list
                        ? !onTheBranch || repeatsAnOuterName(name, step)
                        : isValue(holder, name) && !ownsColumn(holder, name));
        boolean main = onTheBranch && step + 2 == branch.size();
        List<String> appinfo =
                new ArrayList<>(traits((qualified && !isBody ? "qualified " : "") + (main ? "main-table" : "")));
        if (main) {
            appinfo.addAll(guess(Guess.MAIN_TABLE, ""));
        }
        if (!isBody && !isValue(holder, name) && !inside.repeats) {
            appinfo.addAll(guess(list ? Guess.REPEATS : Guess.HEADER, ""));
        }
        String occurs = (inside.namespace.equals(kind.inside.namespace) ? "" : " form=\"unqualified\"")
                + (isBody || alternating ? "" : " minOccurs=\"0\"" + (list ? " maxOccurs=\"unbounded\"" : ""));
        return isBody || inside.isBlock()
                ? declaration("element", name, typeOf(name, inside), occurs, annotation(null, appinfo))
                : field("element", name, inside.text, occurs, appinfo);
    }

    private List<String> attribute(Additions holder, String name, NewValues values, Set<String> javaNames) {
        boolean qualified = !javaNames.add(javaName(name)) || !ownsColumn(holder, name);
        return field("attribute", name, values, "", traits(qualified ? "qualified" : ""));
    }

    private List<String> field(String tag, String name, NewValues values, String occurs, List<String> appinfo) {
        CommonTypes.Common type =
                common.of(name).filter(any -> !values.isEmpty()).orElse(null);
        if (type == null) {
            textLengths.add(values.length());
            return join(
                    values.hint(),
                    declaration(tag, name, textType(values.length()), occurs, annotation(name, appinfo)));
        }
        included.add(type.file());
        return declaration(
                tag,
                name,
                type.name(),
                occurs,
                annotation(type.titled() ? null : name, join(appinfo, guess(Guess.COMMON_TYPE, type.name()))));
    }

    private static List<String> declaration(
            String tag, String name, String type, String occurs, List<String> annotation) {
        String start = "<xs:%s name=\"%s\" type=\"%s\"%s".formatted(tag, name, type, occurs);
        return annotation.isEmpty() ? List.of(start + "/>") : wrap(start + ">", annotation, "</xs:" + tag + ">");
    }

    private String typeOf(String element, Additions block) {
        if (block.equals(body) || !typeNames.containsKey(block)) {
            toDeclare.add(Map.entry(element, block));
        }
        String plain = JavaNames.upperCamel(id) + JavaNames.upperCamel(element);
        String free = Stream.iterate(1, count -> count + 1)
                .map(count -> count == 1 ? plain : plain + count)
                .filter(name -> typeNames.values().stream().noneMatch(name::equalsIgnoreCase))
                .findFirst()
                .orElseThrow();
        return typeNames.computeIfAbsent(block, first -> free);
    }

    /** A block that stood once may repeat tomorrow, unless it is the body or a header beside it. */
    private boolean isList(Additions holder, String name) {
        Additions inside = holder.elements.get(name);
        return inside != null
                && !inside.equals(body)
                && (inside.repeats
                        || name.equals(Block.ANY)
                        || (!isValue(holder, name) && (kind.body.isEmpty() || !holder.equals(kind.inside))));
    }

    /** Tells whether an element is a text, with attributes or without. */
    private static boolean isValue(Additions holder, String name) {
        Additions inside = requireNonNull(holder.elements.get(name));
        return inside.elements.isEmpty() && (inside.attributes.isEmpty() || !inside.text.isEmpty());
    }

    private boolean ownsColumn(Additions holder, String name) {
        return columns.computeIfAbsent(name, first -> holder).equals(holder);
    }

    private boolean repeatsAnOuterName(String name, int step) {
        return name.equalsIgnoreCase(kind.body.isEmpty() ? kind.root : kind.body)
                || IntStream.range(0, step)
                        .anyMatch(outer -> branch.get(outer).elements.entrySet().stream()
                                .anyMatch(child -> child.getKey().equalsIgnoreCase(name)
                                        && child.getValue().equals(branch.get(outer + 1))));
    }

    /** A list of values with attributes can be the rows, as long as no block around it has repeated. */
    private @Nullable Additions fullestIn(Additions block) {
        boolean noRowsYet = branch.stream().noneMatch(outer -> outer.repeats);
        return block.elements.entrySet().stream()
                .filter(child -> !isValue(block, child.getKey())
                        || (noRowsYet
                                && child.getValue().repeats
                                && child.getValue().isBlock()))
                .map(Map.Entry::getValue)
                .reduce((earlier, later) -> blocks(earlier) > blocks(later) ? earlier : later)
                .orElse(null);
    }

    private static long blocks(Additions block) {
        return block.count
                + block.elements.entrySet().stream()
                        .filter(child -> !isValue(block, child.getKey()))
                        .mapToLong(child -> blocks(child.getValue()))
                        .sum();
    }

    private static String javaName(String name) {
        return JavaNames.upperCamel(name).toUpperCase(Locale.ROOT);
    }

    private static String textType(int length) {
        return "Text" + length;
    }

    private static List<String> traits(String words) {
        return words.isBlank() ? List.of() : List.of("<e:traits>" + words.strip() + "</e:traits>");
    }

    private List<String> guess(Guess guess, String name) {
        return guess.assumption(id.replaceAll("\\W", "_").toUpperCase(Locale.ROOT) + "-A" + ++assumptions, name);
    }
}
