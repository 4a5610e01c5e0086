package kz.esep.generator.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** An element of an XSD as it is written. Xerces's model has neither positions nor parsed annotations. */
final class Source {
    static final String XSD = XMLConstants.W3C_XML_SCHEMA_NS_URI;
    static final String ESEP = "urn:esep:annotations";

    private final String namespace;
    private final String name;
    private final String qualifiedName;
    private final Map<String, String> attributes;
    private final Position position;
    private final @Nullable Source parent;
    private final List<Source> children = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    Source(
            String namespace,
            String name,
            String qualifiedName,
            Map<String, String> attributes,
            Position position,
            @Nullable Source parent) {
        this.parent = parent;
        this.namespace = namespace;
        this.name = name;
        this.qualifiedName = qualifiedName;
        this.attributes = attributes;
        this.position = position;
    }

    String namespace() {
        return namespace;
    }

    String name() {
        return name;
    }

    String qualifiedName() {
        return qualifiedName;
    }

    Position position() {
        return position;
    }

    Map<String, String> attributes() {
        return attributes;
    }

    /** Returns an attribute's value, or the empty text. */
    String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    /** Returns the namespace that a prefix has here, or the empty text. */
    String namespaceOf(String prefix) {
        String declared = attributes.get("xmlns:" + prefix);
        return declared != null ? declared : parent == null ? "" : parent.namespaceOf(prefix);
    }

    Stream<Source> andDescendants() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Source::andDescendants));
    }

    List<Source> children() {
        return children;
    }

    Stream<Source> children(String childName) {
        return children.stream().filter(child -> child.name.equals(childName));
    }

    /** Returns what this component's {@code xs:appinfo} holds under a name. */
    Stream<Source> appinfo(String annotation) {
        return children("annotation")
                .flatMap(holder -> holder.children("appinfo"))
                .flatMap(info -> info.children(annotation))
                .filter(found -> found.namespace.equals(ESEP));
    }

    Stream<Source> documentation() {
        return children("annotation").flatMap(holder -> holder.children("documentation"));
    }

    void append(char[] characters, int start, int length) {
        text.append(characters, start, length);
        // Documentation may hold markup, whose words are its own.
        if (parent != null && !namespace.equals(XSD) && !namespace.equals(ESEP)) {
            parent.append(characters, start, length);
        }
    }

    /** Returns the text on one line, so that authors may wrap it. */
    String text() {
        return text.toString().strip().replaceAll("\\s+", " ");
    }
}
