package kz.esep.core.internal.assemble;

import javax.xml.XMLConstants;
import kz.esep.core.internal.finding.CoreMessages;
import kz.esep.core.internal.finding.InputLimits;
import kz.esep.core.internal.parse.Markup;
import kz.esep.core.support.ReadingListener;

/** Tells a listener of XML that no format describes, so that all of it is unknown. */
public final class UnknownDocument implements Markup {
    private final ReadingListener listener;
    private int depth;

    public UnknownDocument(ReadingListener listener) {
        this.listener = listener;
    }

    @Override
    public void startTag(String namespace, String prefix, String name, int line, int column) {
        if (++depth > InputLimits.DEPTH) {
            throw CoreMessages.refusal("limit.depth", InputLimits.DEPTH);
        }
        listener.startUnknown(namespace, name);
    }

    @Override
    public void attribute(String namespace, String prefix, String name, String value) {
        if (!namespace.equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)) {
            listener.unknownAttribute(namespace, name, value);
        }
    }

    @Override
    public void text(String text) {
        listener.strayText(text);
    }

    @Override
    public void end() {
        depth--;
        listener.end();
    }
}
