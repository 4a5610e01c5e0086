package kz.esep.owner.sample;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import kz.esep.core.model.Block;
import kz.esep.core.model.Field;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/** The values in a module's examples. They meet the rules that no random value does, such as a sum that adds up. */
public final class ExampleValues {
    private final Map<String, List<Map<String, String>>> byBlock = new HashMap<>();

    private ExampleValues() {}

    public static ExampleValues of(List<Path> examples) throws IOException {
        var values = new ExampleValues();
        try {
            DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultNSInstance();
            parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            for (Path example : examples) {
                values.add(parsers.newDocumentBuilder().parse(example.toFile()).getDocumentElement());
            }
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException("An example cannot be read: " + e.getMessage(), e);
        }
        return values;
    }

    /** Returns the texts of each block of a name, by XML name. A block's own text is under that name too. */
    List<Map<String, String>> of(Block block) {
        return byBlock.getOrDefault(block.name(), List.of());
    }

    List<String> of(Block block, Field field) {
        return of(block).stream()
                .map(values -> values.getOrDefault(field.xmlName(), ""))
                .filter(text -> !text.isBlank())
                .distinct()
                .toList();
    }

    private void add(Element element) {
        Map<String, String> values = new HashMap<>(Map.of(element.getLocalName(), element.getTextContent()));
        for (int i = 0; i < element.getAttributes().getLength(); i++) {
            var attribute = (Attr) element.getAttributes().item(i);
            values.put(attribute.getLocalName(), attribute.getValue());
        }
        for (int i = 0; i < element.getChildNodes().getLength(); i++) {
            if (element.getChildNodes().item(i) instanceof Element child) {
                values.put(child.getLocalName(), child.getTextContent());
                add(child);
            }
        }
        byBlock.computeIfAbsent(element.getLocalName(), name -> new ArrayList<>())
                .add(values);
    }
}
