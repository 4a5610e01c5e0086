package kz.esep.generator.schema;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import kz.esep.shaded.stax2.XMLStreamReader2;
import kz.esep.shaded.wstx.exc.WstxParsingException;
import kz.esep.shaded.wstx.sr.BasicStreamReader;
import kz.esep.shaded.wstx.stax.WstxInputFactory;
import org.jspecify.annotations.Nullable;

/** Parses the text of an XSD or .xjb file into {@link XsdElement} elements. */
public final class XsdParser {
    private static final WstxInputFactory FACTORY = new WstxInputFactory();

    static {
        FACTORY.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        FACTORY.getConfig().doParseLazily(false);
    }

    private XsdParser() {}

    /** Parses a file in the encoding that it declares. One that is not well-formed gives nothing but a mistake. */
    static Optional<XsdElement> parse(Path file, Mistakes mistakes) throws IOException {
        var bytes = new ByteArrayInputStream(Files.readAllBytes(file));
        BasicStreamReader xml = null;
        try {
            xml = (BasicStreamReader) FACTORY.createXMLStreamReader(bytes);
            return Optional.of(root(file, xml));
        } catch (XMLStreamException e) {
            Location place = e.getLocation();
            String inside = xml == null || xml.getInputElementStack().isEmpty()
                    ? ""
                    : " in " + xml.getInputElementStack().getTopElementDesc();
            mistakes.add(
                    new Position(file, place == null ? 1 : place.getLineNumber(), 0),
                    "not well-formed" + inside + ": "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
            return Optional.empty();
        }
    }

    /** Parses a well-formed text, in which the offsets of the elements then count. */
    public static XsdElement parse(Path file, String text) throws IOException {
        try {
            return root(file, FACTORY.createXMLStreamReader(new StringReader(text)));
        } catch (XMLStreamException e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        }
    }

    private static XsdElement root(Path file, XMLStreamReader xml) throws XMLStreamException {
        while (xml.next() != XMLStreamConstants.START_ELEMENT) {
            if (xml.getEventType() == XMLStreamConstants.DTD) {
                throw new WstxParsingException("DOCTYPE is disallowed", xml.getLocation());
            }
        }
        XsdElement root = element(file, (XMLStreamReader2) xml, null);
        while (xml.hasNext()) {
            xml.next();
        }
        return root;
    }

    private static XsdElement element(Path file, XMLStreamReader2 xml, @Nullable XsdElement parent)
            throws XMLStreamException {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < xml.getNamespaceCount(); i++) {
            String prefix = xml.getNamespacePrefix(i);
            attributes.put(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, xml.getNamespaceURI(i));
        }
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String prefix = xml.getAttributePrefix(i);
            attributes.put(
                    (prefix.isEmpty() ? "" : prefix + ":") + xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        Location start = xml.getLocation();
        var element = new XsdElement(
                xml.getName(), attributes, new Position(file, start.getLineNumber(), start.getColumnNumber()), parent);
        int inside = (int) xml.getLocationInfo().getEndingCharOffset();
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                element.children().add(element(file, xml, element));
            } else if (xml.isCharacters() || xml.getEventType() == XMLStreamConstants.CDATA) {
                element.append(xml.getText());
            }
        }
        element.endAt(new XsdElement.Offsets(
                start.getCharacterOffset(), inside, (int) xml.getLocationInfo().getEndingCharOffset()));
        return element;
    }
}
