package kz.esep.core.internal.parse;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.HashSet;
import java.util.Set;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import kz.esep.core.internal.decode.DecodingReader;
import kz.esep.core.internal.finding.CoreMessages;
import kz.esep.core.internal.finding.InputLimits;
import kz.esep.core.spi.Refusal;
import kz.esep.shaded.stax2.XMLInputFactory2;
import kz.esep.shaded.stax2.XMLStreamReader2;
import kz.esep.shaded.wstx.api.WstxInputProperties;
import kz.esep.shaded.wstx.exc.WstxEOFException;
import kz.esep.shaded.wstx.exc.WstxIOException;
import kz.esep.shaded.wstx.stax.WstxInputFactory;

/** Parses XML with Woodstox. A DOCTYPE is refused, so nothing is ever fetched. */
public final class XmlReader {
    private static final WstxInputFactory FACTORY = factory();

    private final Runnable afterToken;
    private final XMLStreamReader2 parser;
    private final Markup markup;
    /** The parser remembers every name, including those that no later stage counts. */
    private final Set<String> otherSymbols = new HashSet<>();

    private int depth;
    private boolean rootEnded;

    private XmlReader(Reader text, Runnable afterToken, Markup markup) throws XMLStreamException {
        this.afterToken = afterToken;
        this.parser = (XMLStreamReader2) FACTORY.createXMLStreamReader(text);
        this.markup = markup;
    }

    /** Parses XML that is in memory, or throws {@link Refusal}. */
    public static void read(String xml, Markup markup) {
        try {
            new XmlReader(new StringReader(xml), () -> {}, markup).run();
        } catch (XMLStreamException beforeTheFirstTag) {
            throw CoreMessages.refusal("not-well-formed");
        }
    }

    public static void read(DecodingReader text, Markup markup) throws IOException {
        try {
            new XmlReader(text, text::progress, markup).run();
        } catch (Refusal refusal) {
            throw refusal.orAt(1, 1);
        } catch (WstxIOException e) {
            throw (IOException) requireNonNull(e.getCause());
        } catch (XMLStreamException beforeTheFirstTag) {
            throw CoreMessages.refusal(text.isExhausted() ? "cut-short" : "not-well-formed")
                    .orAt(1, 1);
        }
    }

    private static WstxInputFactory factory() {
        var factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        factory.setProperty(XMLInputFactory2.P_INTERN_NS_URIS, true);
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTES_PER_ELEMENT, Integer.MAX_VALUE);
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, Integer.MAX_VALUE);
        return factory;
    }

    private void run() throws XMLStreamException {
        try {
            while (parser.hasNext() && !markup.isSatisfied()) {
                accept(parser.next());
                afterToken.run();
            }
            parser.close();
        } catch (Refusal refusal) {
            throw atCurrentPlace(refusal);
        } catch (WstxIOException e) {
            throw e;
        } catch (XMLStreamException e) {
            throw atCurrentPlace(CoreMessages.refusal(explain(e)));
        }
    }

    private void accept(int event) {
        switch (event) {
            case XMLStreamConstants.START_ELEMENT -> start();
            case XMLStreamConstants.END_ELEMENT -> {
                markup.end();
                rootEnded = --depth == 0;
            }
            case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
                if (markup.wantsSpace() || !parser.isWhiteSpace()) {
                    markup.text(parser.getText());
                }
            }
            case XMLStreamConstants.DTD -> {
                Location place = parser.getLocation();
                throw CoreMessages.refusal("doctype").orAt(place.getLineNumber(), place.getColumnNumber());
            }
            case XMLStreamConstants.PROCESSING_INSTRUCTION -> InputLimits.countName(otherSymbols, parser.getPITarget());
            default -> {}
        }
    }

    private void start() {
        Location place = parser.getLocation();
        int line = place.getLineNumber();
        int column = place.getColumnNumber();
        int attributes = parser.getAttributeCount();
        if (attributes + parser.getNamespaceCount() > InputLimits.ATTRIBUTES) {
            throw CoreMessages.refusal("limit.attributes", InputLimits.ATTRIBUTES)
                    .orAt(line, column);
        }
        depth++;
        for (int i = 0; i < parser.getNamespaceCount(); i++) {
            InputLimits.countName(otherSymbols, parser.getNamespacePrefix(i) + " " + parser.getNamespaceURI(i));
            markup.declare(parser.getNamespacePrefix(i), parser.getNamespaceURI(i));
        }
        markup.startTag(parser.getNamespaceURI(), parser.getPrefix(), parser.getLocalName(), line, column);
        for (int i = 0; i < attributes; i++) {
            String prefix = parser.getAttributePrefix(i);
            markup.attribute(
                    prefix.isEmpty() ? "" : parser.getAttributeNamespace(i),
                    prefix,
                    parser.getAttributeLocalName(i),
                    parser.getAttributeValue(i));
        }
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
