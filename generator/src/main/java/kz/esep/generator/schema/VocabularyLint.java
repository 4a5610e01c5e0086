package kz.esep.generator.schema;

import javax.xml.validation.Schema;
import javax.xml.validation.ValidatorHandler;
import kz.esep.shaded.xerces.jaxp.validation.XMLSchemaFactory;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.DefaultHandler;

/** Validates the annotations of an XSD against {@code annotations.xsd}. */
final class VocabularyLint extends DefaultHandler {
    private static final Schema VOCABULARY = vocabulary();

    private final ValidatorHandler validator = VOCABULARY.newValidatorHandler();
    private final Mistakes mistakes;
    private XsdElement current;

    VocabularyLint(XsdElement schema, Mistakes mistakes) {
        this.current = schema;
        this.mistakes = mistakes;
        validator.setErrorHandler(this);
    }

    /** Checks the annotations in and below an element. */
    void check(XsdElement element) {
        for (XsdElement child : element.children()) {
            if (element.name().equals("appinfo") && child.namespace().equals(XsdElement.ESEP)) {
                try {
                    validator.startDocument();
                    replay(child);
                    validator.endDocument();
                } catch (SAXException e) {
                    throw new IllegalStateException(e);
                }
            } else {
                check(child);
            }
        }
    }

    private void replay(XsdElement element) throws SAXException {
        var attributes = new AttributesImpl();
        element.attributes().forEach((name, value) -> {
            int colon = name.indexOf(':');
            if (!name.startsWith("xmlns")) {
                String namespace = colon < 0 ? "" : element.namespaceOf(name.substring(0, colon));
                attributes.addAttribute(namespace, name.substring(colon + 1), name, "CDATA", value);
            }
        });
        current = element;
        validator.startElement(element.namespace(), element.name(), element.qualifiedName(), attributes);
        char[] text = element.text().toCharArray();
        validator.characters(text, 0, text.length);
        for (XsdElement child : element.children()) {
            replay(child);
        }
        current = element;
        validator.endElement(element.namespace(), element.name(), element.qualifiedName());
    }

    @Override
    public void error(SAXParseException fault) {
        mistakes.add(current, "wrong annotation: " + Mistakes.wordsOf(fault));
    }

    private static Schema vocabulary() {
        try {
            return new XMLSchemaFactory().newSchema(VocabularyLint.class.getResource("annotations.xsd"));
        } catch (SAXException e) {
            throw new IllegalStateException("annotations.xsd is not a schema", e);
        }
    }
}
