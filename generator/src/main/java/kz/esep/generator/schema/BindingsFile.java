package kz.esep.generator.schema;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import kz.esep.generator.xjc.BindingNotes;

/** Checks a module's .xjb file against the schema that xjc will compile, since xjc answers a mistake with a long trace. */
public final class BindingsFile {
    private static final Pattern TYPE = Pattern.compile("~([\\w.-]+)");
    private static final Pattern MEMBER = Pattern.compile("(@|model::sequence/)[\\w.-]+");

    /**
     * A member without a name in the file, whose Java name the file has given to another.
     *
     * @param member its {@code scd}, such as {@code @NAME}
     */
    public record Clash(String type, String member) {}

    private final Mistakes mistakes = new Mistakes();
    private final List<Clash> clashes = new ArrayList<>();
    /** Tells whether a property has one of the {@link BindingNotes}. */
    private final BiPredicate<String, String> noted;

    /** The constants that the file names, by type and code. */
    private final Map<String, Map<String, String>> constants = new HashMap<>();

    private BindingsFile(BiPredicate<String, String> noted) {
        this.noted = noted;
    }

    /**
     * Reads a file, which need not exist.
     *
     * @param ownTypes the types of our own XSDs, by class
     */
    public static BindingsFile read(
            Path file, byte[] compiledSchema, BindingNotes notes, Map<String, Document.TypeSource> ownTypes)
            throws IOException {
        return new BindingsFile((subject, note) -> notes.find(subject, note).isPresent())
                .load(file, compiledSchema, ownTypes);
    }

    /**
     * Reads a file, given which properties, as {@code Type/name}, also have a getter for their text.
     *
     * @deprecated It sees fewer clashes than {@link #read(Path, byte[], BindingNotes, Map)}.
     */
    @Deprecated
    public static BindingsFile read(Path file, byte[] compiledSchema, Predicate<String> keepsText) throws IOException {
        return new BindingsFile((subject, note) -> note.equals(BindingNotes.KEEPS_TEXT) && keepsText.test(subject))
                .load(file, compiledSchema, Map.of());
    }

    private BindingsFile load(Path file, byte[] compiledSchema, Map<String, Document.TypeSource> ownTypes)
            throws IOException {
        Optional<XsdElement> bindings = Files.exists(file) ? XsdParser.parse(file, mistakes) : Optional.empty();
        if (bindings.isPresent() || !ownTypes.isEmpty()) {
            XsdElement schema = XsdParser.parse(file, new String(compiledSchema, UTF_8));
            bindings.stream().flatMap(all -> all.children("bindings")).forEach(line -> checkType(line, schema));
            schema.children("simpleType")
                    .forEach(type -> Optional.ofNullable(ownTypes.get(type.get("name")))
                            .ifPresent(source -> checkUnnamedCodes(type, source, file)));
        }
        return this;
    }

    /** Throws {@link SchemaException} for a line that names what is gone, or gives a name that is taken. */
    public void check() {
        mistakes.throwIfAny();
    }

    /** Returns the clashes that one more line each would mend. */
    public List<Clash> clashes() {
        return List.copyOf(clashes);
    }

    private void checkType(XsdElement line, XsdElement schema) {
        Matcher named = TYPE.matcher(line.get("scd"));
        if (named.matches()) {
            schema.children().stream()
                    .filter(type -> type.get("name").equals(named.group(1)))
                    .findFirst()
                    .ifPresentOrElse(
                            type -> {
                                checkMembers(line, type);
                                checkCodes(line, type);
                            },
                            () -> mistakes.add(
                                    line,
                                    "no class or enum comes from a type " + named.group(1)
                                            + ": rename or remove this line"));
        }
    }

    private void checkMembers(XsdElement lines, XsdElement type) {
        Map<String, String> properties = new LinkedHashMap<>();
        type.andDescendants()
                .filter(member -> member.name().matches("element|attribute"))
                .forEach(member -> properties.put(
                        (member.name().equals("attribute") ? "@" : "model::sequence/") + member.get("name"),
                        JavaNames.property(member.get("name"))));
        Map<String, XsdElement> renamed = new LinkedHashMap<>();
        for (XsdElement line : lines.children("bindings")
                .filter(each -> MEMBER.matcher(each.get("scd")).matches())
                .toList()) {
            String member = line.get("scd");
            if (!properties.containsKey(member)) {
                mistakes.add(line, type.get("name") + " has no " + member + ": rename or remove this line");
            } else {
                line.children("property")
                        .map(property -> property.get("name"))
                        .filter(name -> !name.isEmpty())
                        .forEach(name -> {
                            checkIdentifier(SourceVersion.isIdentifier(name) && !name.matches("[cC]lass"), name, line);
                            properties.put(member, name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1));
                            renamed.put(member, line);
                        });
            }
        }
        checkGetters(type.get("name"), properties, renamed);
    }

    private void checkGetters(String type, Map<String, String> properties, Map<String, XsdElement> renamed) {
        Map<String, String> membersByGetter = new HashMap<>();
        properties.forEach((member, property) -> {
            for (String getter : javaNames(type + "/" + member.replaceFirst(".*[@/]", ""), property)) {
                String other = membersByGetter.putIfAbsent(getter, member);
                XsdElement line = other == null ? null : renamed.getOrDefault(member, renamed.get(other));
                if (other != null && line != null) {
                    mistakes.add(
                            line,
                            other + " and " + member + " of " + type + " would both be " + getter
                                    + ": give one another name here");
                    Stream.of(other, member)
                            .filter(unnamed -> !renamed.containsKey(unnamed))
                            .forEach(unnamed -> clashes.add(new Clash(type, unnamed)));
                    return;
                }
            }
        });
    }

    private List<String> javaNames(String subject, String property) {
        List<String> names = new ArrayList<>(List.of("get" + property + "()"));
        if (noted.test(subject, BindingNotes.KEEPS_TEXT)) {
            names.add("get" + property + "Text()");
        }
        if (noted.test(subject, BindingNotes.OFFSET)) {
            names.add("get" + property + "Offset()");
        }
        names.add("Fields." + JavaNames.fieldConstant(property));
        return names;
    }

    private void checkCodes(XsdElement lines, XsdElement type) {
        List<String> codes = codes(type);
        Map<String, String> given = constants.computeIfAbsent(type.get("name"), name -> new HashMap<>());
        lines.andDescendants()
                .filter(line -> line.name().equals("typesafeEnumMember")
                        && !line.get("value").isEmpty())
                .forEach(line -> {
                    String name = line.get("name");
                    if (!codes.contains(line.get("value"))) {
                        mistakes.add(
                                line,
                                type.get("name") + " has no code " + line.get("value")
                                        + ": change or remove this line");
                    } else if (given.containsValue(name)) {
                        mistakes.add(line, "two codes of " + type.get("name") + " would both be " + name);
                    } else if (!name.isEmpty()) {
                        // Each enum has a field of the first name.
                        checkIdentifier(
                                !List.of("value", ConstantNames.UNKNOWN).contains(name)
                                        && SourceVersion.isIdentifier(name)
                                        && !SourceVersion.isKeyword(name),
                                name,
                                line);
                        given.put(line.get("value"), name);
                    }
                });
    }

    /** A code that the file names keeps its constant. Between two others only their order would decide. */
    private void checkUnnamedCodes(XsdElement type, Document.TypeSource source, Path file) {
        Map<String, String> given = constants.getOrDefault(type.get("name"), Map.of());
        codes(type).stream()
                .filter(code -> !given.containsKey(code))
                .collect(groupingBy(ConstantNames::of, LinkedHashMap::new, toList()))
                .forEach((constant, codes) -> {
                    boolean reserved = constant.equals(ConstantNames.UNKNOWN);
                    if (reserved || (codes.size() > 1 && !given.containsValue(constant))) {
                        codes.forEach(code -> mistakes.add(
                                source.positionOf(code),
                                "the constant " + constant + " would stand for " + String.join(" and ", codes)
                                        + (reserved ? " and for unknown codes" : "")
                                        + ". Name the new code in bindings/"
                                        + file.getFileName() + ": <j:bindings scd=\"~" + type.get("name")
                                        + "\"><j:typesafeEnumClass><j:typesafeEnumMember value=\"" + code
                                        + "\" name=\"...\"/></j:typesafeEnumClass></j:bindings>"));
                    }
                });
    }

    private void checkIdentifier(boolean usable, String name, XsdElement line) {
        if (!usable) {
            mistakes.add(line, name + " cannot be a Java name here: choose another");
        }
    }

    private static List<String> codes(XsdElement type) {
        return type.andDescendants()
                .filter(code -> code.name().equals("enumeration"))
                .map(code -> code.get("value"))
                .toList();
    }
}
