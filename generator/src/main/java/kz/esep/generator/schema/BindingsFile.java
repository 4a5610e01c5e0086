package kz.esep.generator.schema;

import static java.util.stream.Collectors.toSet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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
    private final Predicate<String> keepsText;

    private BindingsFile(Predicate<String> keepsText) {
        this.keepsText = keepsText;
    }

    /**
     * Reads a file, which need not exist.
     *
     * @param keepsText tells whether a property, as {@code Type/name}, also has a getter for its text
     */
    public static BindingsFile read(Path file, byte[] compiledSchema, Predicate<String> keepsText) throws IOException {
        var check = new BindingsFile(keepsText);
        Optional<Source> bindings = Files.exists(file) ? SourceParser.parse(file, check.mistakes) : Optional.empty();
        if (bindings.isPresent()) {
            Source schema = SourceParser.parse(file, new ByteArrayInputStream(compiledSchema), check.mistakes)
                    .orElseThrow();
            bindings.get().children("bindings").forEach(line -> check.checkType(line, schema));
        }
        return check;
    }

    /** Throws {@link SchemaException} for a line that names what is gone, or gives a name that is taken. */
    public void check() {
        mistakes.throwIfAny();
    }

    /** Returns the clashes that one more line each would mend. */
    public List<Clash> clashes() {
        return List.copyOf(clashes);
    }

    private void checkType(Source line, Source schema) {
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

    private void checkMembers(Source lines, Source type) {
        Map<String, String> properties = new LinkedHashMap<>();
        type.andDescendants()
                .filter(member -> member.name().matches("element|attribute"))
                .forEach(member -> properties.put(
                        (member.name().equals("attribute") ? "@" : "model::sequence/") + member.get("name"),
                        JavaNames.upperCamel(member.get("name"))));
        Map<String, Source> renamed = new LinkedHashMap<>();
        for (Source line : lines.children("bindings")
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
                            properties.put(member, name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1));
                            renamed.put(member, line);
                        });
            }
        }
        checkGetters(type.get("name"), properties, renamed);
    }

    private void checkGetters(String type, Map<String, String> properties, Map<String, Source> renamed) {
        Map<String, String> membersByGetter = new HashMap<>();
        properties.forEach((member, property) -> {
            boolean withText = keepsText.test(type + "/" + member.replaceFirst(".*[@/]", ""));
            for (String getter : withText ? List.of(property, property + "Text") : List.of(property)) {
                String other = membersByGetter.putIfAbsent(getter, member);
                Source line = other == null ? null : renamed.getOrDefault(member, renamed.get(other));
                if (other != null && line != null) {
                    mistakes.add(
                            line,
                            other + " and " + member + " of " + type + " would both be get" + getter
                                    + "(): give one another name here");
                    Stream.of(other, member)
                            .filter(unnamed -> !renamed.containsKey(unnamed))
                            .forEach(unnamed -> clashes.add(new Clash(type, unnamed)));
                    return;
                }
            }
        });
    }

    private void checkCodes(Source lines, Source type) {
        Set<String> codes = type.andDescendants()
                .filter(code -> code.name().equals("enumeration"))
                .map(code -> code.get("value"))
                .collect(toSet());
        Set<String> constants = new HashSet<>();
        lines.andDescendants()
                .filter(line -> line.name().equals("typesafeEnumMember")
                        && !line.get("value").isEmpty())
                .forEach(line -> {
                    if (!codes.contains(line.get("value"))) {
                        mistakes.add(
                                line,
                                type.get("name") + " has no code " + line.get("value")
                                        + ": change or remove this line");
                    } else if (!constants.add(line.get("name"))) {
                        mistakes.add(line, "two codes of " + type.get("name") + " would both be " + line.get("name"));
                    }
                });
    }
}
