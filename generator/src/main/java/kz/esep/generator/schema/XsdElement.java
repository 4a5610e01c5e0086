package kz.esep.generator.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** An element of an XSD as it is written. Xerces's model has neither positions nor parsed annotations. */
public final class XsdElement {
    static final String XSD = XMLConstants.W3C_XML_SCHEMA_NS_URI;
    static final String ESEP = "urn:esep:annotations";

    /** Where in the text an element starts, where its start tag ends, and where it ends. */
    public record Offsets(int start, int inside, int end) {}

    private final QName name;
    private final Map<String, String> attributes;
    private final Position position;
    private final @Nullable XsdElement parent;
    private final List<XsdElement> children = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private Offsets offsets = new Offsets(0, 0, 0);

    XsdElement(QName name, Map<String, String> attributes, Position position, @Nullable XsdElement parent) {
        this.parent = parent;
        this.name = name;
        this.attributes = attributes;
        this.position = position;
    }

    String namespace() {
        return name.getNamespaceURI();
    }

    public String name() {
        return name.getLocalPart();
    }

    public String qualifiedName() {
        return name.getPrefix().isEmpty() ? name() : name.getPrefix() + ":" + name();
    }

    public Offsets offsets() {
        return offsets;
    }

    void endAt(Offsets whole) {
        offsets = whole;
    }

    public Position position() {
        return position;
    }

    Map<String, String> attributes() {
        return attributes;
    }

    /** Returns an attribute's value, or the empty text. */
    public String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    /** Returns the namespace that a prefix has here, or the empty text. */
    String namespaceOf(String prefix) {
        String declared = prefix.equals("xml") ? XMLConstants.XML_NS_URI : attributes.get("xmlns:" + prefix);
        return declared != null ? declared : parent == null ? "" : parent.namespaceOf(prefix);
    }

    public Stream<XsdElement> andDescendants() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(XsdElement::andDescendants));
    }

    public List<XsdElement> children() {
        return children;
    }

    public Stream<XsdElement> children(String childName) {
        return children.stream().filter(child -> child.name().equals(childName));
    }

    public Optional<XsdElement> child(String childName) {
        return children(childName).findFirst();
    }

    /** Returns what this component's {@code xs:appinfo} holds under a name. */
    Stream<XsdElement> appinfo(String annotation) {
        return children("annotation")
                .flatMap(holder -> holder.children("appinfo"))
                .flatMap(info -> info.children(annotation))
                .filter(found -> found.namespace().equals(ESEP));
    }

    Stream<XsdElement> documentation() {
        return children("annotation").flatMap(holder -> holder.children("documentation"));
    }

    void append(String characters) {
        text.append(characters);
        // Documentation may hold markup, whose words are its own.
        if (parent != null && !namespace().equals(XSD) && !namespace().equals(ESEP)) {
            parent.append(characters);
        }
    }

    /** Returns the text on one line, so that authors may wrap it. */
    String text() {
        return text.toString().strip().replaceAll("\\s+", " ");
    }
}
