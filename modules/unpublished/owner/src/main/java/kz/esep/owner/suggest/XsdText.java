package kz.esep.owner.suggest;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import kz.esep.shaded.stax2.XMLStreamReader2;
import kz.esep.shaded.wstx.stax.WstxInputFactory;

/** The text of an XSD or .xjb file, and the edits to it, which leave its layout and comments as they are. */
final class XsdText {
    private static final String INDENT = "  ";

    private record Edit(int from, int to, String replacement) {
        /** An end tag comes after all else that is added at its place. */
        boolean closes() {
            return replacement.strip().startsWith("</");
        }
    }

    private final Path path;
    private final String text;
    private final String lineEnd;
    private final Tag root;
    private final Map<Integer, Integer> ends = new HashMap<>();
    private final Set<Edit> edits = new LinkedHashSet<>();

    XsdText(Path path) throws IOException {
        this.path = path;
        this.text = Files.readString(path);
        this.lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
        try {
            var xml = (XMLStreamReader2) new WstxInputFactory().createXMLStreamReader(new StringReader(text));
            while (xml.next() != XMLStreamConstants.START_ELEMENT) {
                // Comments come first.
            }
            this.root = read(xml);
        } catch (XMLStreamException e) {
            throw new IOException(path + ": " + e.getMessage(), e);
        }
    }

    private Tag read(XMLStreamReader2 xml) throws XMLStreamException {
        Map<String, String> attributes = new HashMap<>();
        IntStream.range(0, xml.getAttributeCount())
                .forEach(i -> attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i)));
        var tag = new Tag(
                this,
                xml.getLocalName(),
                attributes,
                xml.getLocation().getLineNumber(),
                (int) xml.getLocationInfo().getStartingCharOffset(),
                (int) xml.getLocationInfo().getEndingCharOffset(),
                new ArrayList<>());
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                tag.children().add(read(xml));
            }
        }
        ends.put(tag.start(), (int) xml.getLocationInfo().getEndingCharOffset());
        return tag;
    }

    Path path() {
        return path;
    }

    Tag root() {
        return root;
    }

    static List<String> wrap(String start, List<String> content, String end) {
        return Stream.of(Stream.of(start), content.stream().map(line -> INDENT + line), Stream.of(end))
                .flatMap(lines -> lines)
                .toList();
    }

    /** Adds lines inside a tag, after one of its children or else at its start. */
    void insert(Tag parent, Optional<Tag> after, List<String> lines) {
        String block = lines.stream()
                .map(line -> lineEnd + indent(parent) + INDENT + line)
                .collect(joining());
        if (end(parent) == parent.inside()) {
            String name = text.substring(parent.start() + 1).split("[\\s/]", 2)[0];
            // All of it goes before the old end, so that it cannot mix with a sibling that is added there.
            int slash = parent.inside() - 2;
            edits.add(new Edit(slash, slash, ">"));
            edits.add(new Edit(slash, slash, block));
            edits.add(new Edit(slash, parent.inside(), lineEnd + indent(parent) + "</" + name + ">"));
        } else {
            int at = after.map(this::end).orElse(parent.inside());
            edits.add(new Edit(at, at, block));
        }
    }

    void append(Tag parent, List<String> lines) {
        insert(parent, parent.children().stream().reduce((first, last) -> last), lines);
    }

    /** Replaces a match in a start tag. */
    void replace(Tag tag, String regex, String replacement) {
        Pattern.compile(regex)
                .matcher(text)
                .region(tag.start(), tag.inside())
                .results()
                .forEach(match -> edits.add(new Edit(match.start(), match.end(), replacement)));
    }

    /** Returns the last tag that starts at a line of the edited text, unless an edit has added it. */
    Optional<Tag> tagAtEditedLine(int line) {
        return root.andDescendants()
                .filter(tag -> line
                        == tag.line()
                                + edits.stream()
                                        .filter(edit -> edit.from() <= tag.start())
                                        .flatMapToInt(edit -> edit.replacement().chars())
                                        .filter(character -> character == '\n')
                                        .count())
                .reduce((first, last) -> last);
    }

    String original() {
        return text;
    }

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

    private int end(Tag tag) {
        return requireNonNull(ends.get(tag.start()));
    }

    private String indent(Tag tag) {
        return text.substring(text.lastIndexOf('\n', tag.start()) + 1, tag.start())
                .replaceFirst("\\S.*", "");
    }
}
