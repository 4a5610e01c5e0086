package kz.esep.generator.schema;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javax.xml.validation.Schema;
import javax.xml.validation.ValidatorHandler;
import kz.esep.shaded.xerces.jaxp.validation.XMLSchemaFactory;
import kz.esep.shaded.xerces.parsers.SAXParser;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;

/** Parses one XSD into {@link Source} elements, and validates its annotations against {@code annotations.xsd}. */
final class SourceParser extends DefaultHandler {
    private static final Schema VOCABULARY = vocabulary();

    private final Path file;
    private final Mistakes mistakes;
    private final Deque<Source> open = new ArrayDeque<>();
    private final ValidatorHandler annotations = VOCABULARY.newValidatorHandler();
    private Locator locator = new LocatorImpl();
    private @Nullable Source root;
    private int annotationDepth;

    /** Where the last event ended. SAX tells where a tag ends, and people look for where it starts. */
    private int line = 1;

    private SourceParser(Path file, Mistakes mistakes) {
        this.file = file;
        this.mistakes = mistakes;
        annotations.setErrorHandler(this);
    }

    static Optional<Source> parse(Path file, Mistakes mistakes) throws IOException {
        return parse(file, Files.newInputStream(file), mistakes);
    }

    static Optional<Source> parse(Path file, InputStream in, Mistakes mistakes) throws IOException {
        var handler = new SourceParser(file, mistakes);
        try (in) {
            var parser = new SAXParser();
            parser.setFeature("http://xml.org/sax/features/namespace-prefixes", true);
            parser.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            parser.setContentHandler(handler);
            parser.setErrorHandler(handler);
            parser.parse(new InputSource(in));
            return Optional.ofNullable(handler.root);
        } catch (SAXException e) {
            int line = e instanceof SAXParseException fault ? fault.getLineNumber() : 1;
            mistakes.add(new Position(file, line, 0), plain(e));
            return Optional.empty();
        }
    }

    /** Returns a message of Xerces without the code that leads it. */
    static String plain(Exception fault) {
        return String.valueOf(fault.getMessage()).replaceFirst("^[\\w.-]+: ", "");
    }

    @Override
    public void setDocumentLocator(Locator locator) {
        this.locator = locator;
    }

    @Override
    public void startElement(String uri, String name, String qualifiedName, Attributes attributes) throws SAXException {
        Map<String, String> values = new LinkedHashMap<>();
        var withoutPrefixes = new AttributesImpl();
        for (int i = 0; i < attributes.getLength(); i++) {
            values.put(attributes.getQName(i), attributes.getValue(i));
            if (!attributes.getQName(i).startsWith("xmlns")) {
                withoutPrefixes.addAttribute(
                        attributes.getURI(i),
                        attributes.getLocalName(i),
                        attributes.getQName(i),
                        "CDATA",
                        attributes.getValue(i));
            }
        }
        var position = new Position(file, root == null ? locator.getLineNumber() : line, locator.getColumnNumber());
        Source parent = open.peek();
        var source = new Source(uri, name, qualifiedName, values, position, parent);
        if (parent == null) {
            root = source;
        } else {
            parent.children().add(source);
        }
        open.push(source);
        if (annotationDepth > 0 || (parent != null && parent.name().equals("appinfo") && uri.equals(Source.ESEP))) {
            if (annotationDepth++ == 0) {
                annotations.startDocument();
            }
            annotations.startElement(uri, name, qualifiedName, withoutPrefixes);
        }
        line = locator.getLineNumber();
    }

    @Override
    public void characters(char[] characters, int start, int length) throws SAXException {
        open.element().append(characters, start, length);
        if (annotationDepth > 0) {
            annotations.characters(characters, start, length);
        }
        line = locator.getLineNumber();
    }

    @Override
    public void endElement(String uri, String name, String qualifiedName) throws SAXException {
        if (annotationDepth > 0) {
            annotations.endElement(uri, name, qualifiedName);
            if (--annotationDepth == 0) {
                annotations.endDocument();
            }
        }
        open.pop();
        line = locator.getLineNumber();
    }

    @Override
    public void error(SAXParseException fault) {
        mistakes.add(open.element(), "wrong annotation: " + plain(fault));
    }

    private static Schema vocabulary() {
        try {
            return new XMLSchemaFactory().newSchema(SourceParser.class.getResource("annotations.xsd"));
        } catch (SAXException e) {
            throw new IllegalStateException("annotations.xsd is not a schema", e);
        }
    }
}
