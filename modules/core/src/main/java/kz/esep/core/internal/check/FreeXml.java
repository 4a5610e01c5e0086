package kz.esep.core.internal.check;

import java.util.ArrayDeque;
import java.util.Deque;
import javax.xml.XMLConstants;
import kz.esep.core.internal.parse.Markup;

/** Shows Xerces the element that stands for an {@code xs:any}. */
final class FreeXml implements Markup {
    private record Name(String namespace, String local) {}

    private final Xerces xerces;
    private final Deque<Name> open = new ArrayDeque<>();
    private boolean started = true;

    FreeXml(Xerces xerces) {
        this.xerces = xerces;
    }

    /** Tells whether a complaint now concerns what the element holds, and not where it stands. */
    boolean isInside() {
        return open.size() > 1 || (open.size() == 1 && started);
    }

    @Override
    public void startTag(String namespace, String prefix, String name, int line, int column) {
        start();
        open.push(new Name(namespace, name));
        started = false;
    }

    @Override
    public void attribute(String namespace, String prefix, String name, String value) {
        // An xsi:type names a type of some schema that we do not have.
        if (!namespace.equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI) || name.equals("nil")) {
            xerces.attribute(namespace, name, value);
        }
    }

    @Override
    public void text(String text) {
        start();
        xerces.text(text);
    }

    @Override
    public void end() {
        start();
        xerces.end(open.element().namespace(), open.element().local());
        open.pop();
    }

    /** A start tag waits for its attributes. */
    private void start() {
        if (!started) {
            xerces.start(open.element().namespace(), open.element().local());
            started = true;
        }
    }
}
