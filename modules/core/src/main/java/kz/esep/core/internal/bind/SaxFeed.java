package kz.esep.core.internal.bind;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import kz.esep.core.internal.parse.Markup;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/** Passes markup to JAXB, which takes SAX events. */
final class SaxFeed implements Markup {
    private interface Event {
        void send() throws SAXException;
    }

    private record Tag(String namespace, String name, String qualified, List<String> prefixes) {}

    private final ContentHandler jaxb;
    private final Deque<Tag> open = new ArrayDeque<>();
    private final AttributesImpl attributes = new AttributesImpl();
    private final List<String> declared = new ArrayList<>();
    private boolean started = true;

    SaxFeed(ContentHandler jaxb) {
        this.jaxb = jaxb;
    }

    void startDocument() {
        send(jaxb::startDocument);
    }

    void endDocument() {
        send(jaxb::endDocument);
    }

    @Override
    public void declare(String prefix, String namespace) {
        start();
        declared.add(prefix);
        send(() -> jaxb.startPrefixMapping(prefix, namespace));
    }

    @Override
    public void startTag(String namespace, String prefix, String name, int line, int column) {
        start();
        open.push(new Tag(namespace, name, Markup.qualified(prefix, name), List.copyOf(declared)));
        declared.clear();
        started = false;
    }

    @Override
    public void attribute(String namespace, String prefix, String name, String value) {
        attributes.addAttribute(namespace, name, Markup.qualified(prefix, name), "CDATA", value);
    }

    @Override
    public void text(String text) {
        start();
        send(() -> jaxb.characters(text.toCharArray(), 0, text.length()));
    }

    @Override
    public void end() {
        start();
        Tag tag = open.pop();
        send(() -> jaxb.endElement(tag.namespace(), tag.name(), tag.qualified()));
        tag.prefixes().forEach(prefix -> send(() -> jaxb.endPrefixMapping(prefix)));
    }

    /** A start tag waits for its attributes. */
    private void start() {
        if (!started) {
            Tag tag = open.element();
            send(() -> jaxb.startElement(tag.namespace(), tag.name(), tag.qualified(), attributes));
            attributes.clear();
            started = true;
        }
    }

    private static void send(Event event) {
        try {
            event.send();
        } catch (SAXException e) {
            throw BindingContext.broken(e);
        }
    }
}
