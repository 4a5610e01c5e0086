package kz.esep.core.internal.read;

import static java.util.Objects.requireNonNull;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.exc.WstxEOFException;
import com.ctc.wstx.exc.WstxIOException;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import kz.esep.core.internal.Ceilings;
import kz.esep.core.internal.Say;
import kz.esep.core.spi.Refusal;
import org.codehaus.stax2.XMLInputFactory2;
import org.codehaus.stax2.XMLStreamReader2;

/** Parses XML with Woodstox and passes it to the assembler. A DOCTYPE is refused, so nothing is ever fetched. */
final class XmlReader {
    private static final WstxInputFactory FACTORY = factory();

    private final DecodingReader text;
    private final XMLStreamReader2 parser;
    private final Assembler assembler;
    private final Set<String> otherSymbols = new HashSet<>();
    private int depth;
    private boolean rootEnded;

    private XmlReader(DecodingReader text, Assembler assembler) throws XMLStreamException {
        this.text = text;
        this.parser = (XMLStreamReader2) FACTORY.createXMLStreamReader(text);
        this.assembler = assembler;
    }

    static void read(DecodingReader text, Assembler assembler) throws IOException {
        try {
            new XmlReader(text, assembler).run();
        } catch (Refusal refusal) {
            throw refusal.orAt(1, 1);
        } catch (WstxIOException e) {
            throw (IOException) requireNonNull(e.getCause());
        } catch (XMLStreamException beforeTheFirstTag) {
            throw Say.refusal(text.isExhausted() ? "cut-short" : "not-well-formed")
                    .orAt(1, 1);
        }
    }

    private static WstxInputFactory factory() {
        var factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTES_PER_ELEMENT, Integer.MAX_VALUE);
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, Integer.MAX_VALUE);
        return factory;
    }

    private void run() throws XMLStreamException {
        try {
            while (parser.hasNext()) {
                accept(parser.next());
                text.progress();
            }
            parser.close();
        } catch (Refusal refusal) {
            throw atCurrentPlace(refusal);
        } catch (WstxIOException e) {
            throw e;
        } catch (XMLStreamException e) {
            throw atCurrentPlace(Say.refusal(explain(e)));
        }
    }

    private void accept(int event) {
        switch (event) {
            case XMLStreamConstants.START_ELEMENT -> start();
            case XMLStreamConstants.END_ELEMENT -> {
                assembler.end();
                rootEnded = --depth == 0;
            }
            case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
                if (assembler.isInField() || !parser.isWhiteSpace()) {
                    assembler.text(parser.getText());
                }
            }
            case XMLStreamConstants.DTD -> {
                Location place = parser.getLocation();
                throw Say.refusal("doctype").orAt(place.getLineNumber(), place.getColumnNumber());
            }
            case XMLStreamConstants.PROCESSING_INSTRUCTION -> countSymbol(parser.getPITarget());
            default -> {}
        }
    }

    private void start() {
        Location place = parser.getLocation();
        int line = place.getLineNumber();
        int column = place.getColumnNumber();
        int attributes = parser.getAttributeCount();
        if (attributes + parser.getNamespaceCount() > Ceilings.ATTRIBUTES) {
            throw Say.refusal("limit.attributes", Ceilings.ATTRIBUTES).orAt(line, column);
        }
        depth++;
        assembler.start(parser.getLocalName(), line, column);
        for (int i = 0; i < parser.getNamespaceCount(); i++) {
            countSymbol(parser.getNamespacePrefix(i) + " " + parser.getNamespaceURI(i));
        }
        if (!parser.getNamespaceURI().isEmpty()) {
            assembler.namespace(parser.getNamespaceURI(), line, column);
        }
        for (int i = 0; i < attributes; i++) {
            String namespace = parser.getAttributeNamespace(i);
            String name = parser.getAttributeLocalName(i);
            if (namespace.isEmpty()) {
                assembler.field(name, parser.getAttributeValue(i), line, column);
            } else if (namespace.equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)) {
                countSymbol(name);
            } else {
                assembler.field(parser.getAttributePrefix(i) + ":" + name, parser.getAttributeValue(i), line, column);
            }
        }
    }

    /** The parser remembers every name, including those that the assembler never sees. */
    private void countSymbol(String symbol) {
        Names.count(otherSymbols, symbol);
    }

    private Refusal atCurrentPlace(Refusal refusal) {
        Location place = parser.getLocationInfo().getCurrentLocation();
        return refusal.orAt(place.getLineNumber(), Math.max(1, place.getColumnNumber()));
    }

    // Woodstox has one exception class for nearly all faults, so only its words tell them apart.
    private String explain(XMLStreamException fault) {
        String words = String.valueOf(fault.getMessage());
        if (rootEnded) {
            return "not-well-formed.after-end";
        } else if (fault instanceof WstxEOFException
                || words.contains("Unexpected EOF")
                || words.contains("end of input")) {
            return "cut-short";
        } else if (words.contains("DOCTYPE") || words.contains("DTD")) {
            return "doctype";
        } else if (words.contains("close tag")) {
            return "not-well-formed.tags";
        } else if (words.startsWith("Unexpected character '/'")) {
            return "not-well-formed.slash";
        } else if (words.contains("Duplicate attribute")) {
            return "not-well-formed.attribute-twice";
        } else if (words.contains("entity") || words.contains("missing name") || words.contains("semi-colon")) {
            return "not-well-formed.ampersand";
        } else if (words.contains("CTRL-CHAR") || words.contains("Illegal character")) {
            return "not-well-formed.control";
        }
        return "not-well-formed";
    }
}
