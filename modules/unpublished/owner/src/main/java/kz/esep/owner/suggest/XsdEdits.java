package kz.esep.owner.suggest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kz.esep.generator.schema.XsdElement;
import kz.esep.generator.schema.XsdParser;

/** Edits to XSD and .xjb files, which leave their layout and comments as they are. */
public final class XsdEdits {
    private static final int CONTEXT_LINES = 3;
    private static final String INDENT = "  ";

    private record Edit(int from, int to, String replacement) {

        /** An end tag comes after all else that is added at its place. */
        boolean closes() {
            return replacement.strip().startsWith("</");
        }
    }

    private record EditedFile(String text, XsdElement root, Set<Edit> edits) {

        String edited() {
            var result = new StringBuilder();
            int at = 0;
            for (Edit edit : edits.stream()
                    .sorted(Comparator.comparingInt(Edit::from).thenComparing(Edit::closes))
                    .toList()) {
                result.append(text, at, edit.from()).append(edit.replacement());
                at = edit.to();
            }
            return result.append(text, at, text.length()).toString();
        }
    }

    private final Map<Path, EditedFile> files = new TreeMap<>();

    static List<String> wrap(String start, List<String> content, String end) {
        return Stream.of(Stream.of(start), content.stream().map(line -> INDENT + line), Stream.of(end))
                .flatMap(lines -> lines)
                .toList();
    }

    /** Returns the root element of a file as it is. Only the elements that come from here can be edited. */
    XsdElement root(Path file) throws IOException {
        EditedFile known = files.get(file);
        if (known == null) {
            String text = Files.readString(file);
            known = new EditedFile(text, XsdParser.parse(file, text), new LinkedHashSet<>());
            files.put(file, known);
        }
        return known.root();
    }

    /** Adds lines inside an element, after one of its children or else at its start. */
    void insert(XsdElement parent, Optional<XsdElement> after, List<String> lines) {
        String text = fileOf(parent).text();
        Set<Edit> edits = fileOf(parent).edits();
        XsdElement.Offsets place = parent.offsets();
        String newLine = (text.contains("\r\n") ? "\r\n" : "\n")
                + text.substring(text.lastIndexOf('\n', place.start()) + 1, place.start())
                        .replaceFirst("\\S.*", "");
        String block = lines.stream().map(line -> newLine + INDENT + line).collect(joining());
        if (place.end() == place.inside()) {
            // All of it goes before the old end, so that it cannot mix with a sibling that is added there.
            int slash = place.inside() - 2;
            edits.add(new Edit(slash, slash, ">"));
            edits.add(new Edit(slash, slash, block));
            edits.add(new Edit(slash, place.inside(), newLine + "</" + parent.qualifiedName() + ">"));
        } else {
            int at = after.map(child -> child.offsets().end()).orElse(place.inside());
            edits.add(new Edit(at, at, block));
        }
    }

    void append(XsdElement parent, List<String> lines) {
        insert(parent, parent.children().stream().reduce((first, last) -> last), lines);
    }

    /** Adds lines at the start of a declaration's {@code xs:appinfo}, which it makes if need be. */
    void annotate(XsdElement declaration, List<String> lines) {
        List<String> appinfo = wrap("<xs:appinfo>", lines, "</xs:appinfo>");
        XsdElement annotation = declaration.child("annotation").orElse(null);
        if (annotation == null) {
            insert(declaration, Optional.empty(), wrap("<xs:annotation>", appinfo, "</xs:annotation>"));
        } else {
            annotation
                    .child("appinfo")
                    .ifPresentOrElse(
                            holder -> insert(holder, Optional.empty(), lines), () -> append(annotation, appinfo));
        }
    }

    /** Replaces a match in a start tag. */
    void replace(XsdElement element, String regex, String replacement) {
        Pattern.compile(regex)
                .matcher(fileOf(element).text())
                .region(element.offsets().start(), element.offsets().inside())
                .results()
                .forEach(match -> fileOf(element).edits().add(new Edit(match.start(), match.end(), replacement)));
    }

    /** Returns the last element that starts at a line of the edited text, unless an edit has added it. */
    Optional<XsdElement> atEditedLine(Path file, int line) throws IOException {
        return root(file)
                .andDescendants()
                .filter(element -> line == element.position().line() + linesAddedBefore(element))
                .reduce((first, last) -> last);
    }

    /** Returns the new content of each file that changes. */
    public Map<Path, byte[]> changedFiles() {
        return changed()
                .collect(toMap(
                        Map.Entry::getKey, file -> file.getValue().edited().getBytes(UTF_8)));
    }

    /** Returns the text for {@code git apply} in a folder. */
    public String patch(Path root) {
        return changed()
                .flatMap(file -> {
                    String name = root.relativize(file.getKey()).toString().replace(File.separatorChar, '/');
                    List<String> before = lines(file.getValue().text());
                    var differences =
                            DiffUtils.diff(before, lines(file.getValue().edited()));
                    return UnifiedDiffUtils.generateUnifiedDiff(
                            "a/" + name, "b/" + name, before, differences, CONTEXT_LINES)
                            .stream();
                })
                .map(line -> line + "\n")
                .collect(joining());
    }

    private Stream<Map.Entry<Path, EditedFile>> changed() {
        return files.entrySet().stream()
                .filter(file -> !file.getValue().edited().equals(file.getValue().text()));
    }

    /** A carriage return stays part of its line, as it does for git. */
    private static List<String> lines(String text) {
        return List.of(text.replaceFirst("\n\\z", "").split("\n", -1));
    }

    private long linesAddedBefore(XsdElement element) {
        return fileOf(element).edits().stream()
                .filter(edit -> edit.from() <= element.offsets().start())
                .flatMapToInt(edit -> edit.replacement().chars())
                .filter(character -> character == '\n')
                .count();
    }

    private EditedFile fileOf(XsdElement element) {
        return requireNonNull(files.get(element.position().file()));
    }
}
