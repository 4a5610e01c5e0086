package kz.esep.orders.internal.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A small piece of XLSX that is read whole, such as a font. Names are without their namespaces. */
record XlsxElement(String name, Map<String, String> attributes, List<XlsxElement> children, String text) {
    private static final XlsxElement ABSENT = new XlsxElement("", Map.of(), List.of(), "");
    private static final int MOST_ELEMENTS = 50_000;

    /** Reads from a start tag to its end. */
    static XlsxElement read(XMLStreamReader xml) throws XMLStreamException {
        return read(xml, new int[1]);
    }

    private static XlsxElement read(XMLStreamReader xml, int[] count) throws XMLStreamException {
        if (++count[0] > MOST_ELEMENTS) {
            throw XlsxPackage.tooLarge();
        }
        String name = xml.getLocalName();
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        List<XlsxElement> children = new ArrayList<>();
        var text = new StringBuilder();
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                children.add(read(xml, count));
            } else if (xml.isCharacters() || xml.getEventType() == XMLStreamConstants.CDATA) {
                text.append(xml.getText());
            }
        }
        return new XlsxElement(name, attributes, children, text.toString());
    }

    boolean exists() {
        return !name.isEmpty();
    }

    /** Returns the first child of a name, or an empty element that does not exist. */
    XlsxElement child(String wanted) {
        return children.stream()
                .filter(child -> child.name.equals(wanted))
                .findFirst()
                .orElse(ABSENT);
    }

    String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    boolean isSet(String attribute) {
        return get(attribute).matches("1|true");
    }

    /** Returns a size, an index or a tint. One that is no number counts as absent, as it does in a spreadsheet. */
    Optional<Double> number(String attribute) {
        return XlsxPackage.measure(get(attribute));
    }

    int index(String attribute) {
        return number(attribute).orElse(0.0).intValue();
    }
}
