package kz.esep.core.internal.bind;

import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.UnmarshallerHandler;
import java.util.List;
import kz.esep.core.DocumentHandler;
import kz.esep.core.Node;
import kz.esep.core.model.Field;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/** Builds generated objects from nodes. Each class is a JAXB root under its type's name, so any block can be the top. */
public final class ObjectBinder implements DocumentHandler {
    private final UnmarshallerHandler jaxb;
    private final AttributesImpl attributes = new AttributesImpl();
    private int depth;

    public ObjectBinder(BindingContext context) {
        this.jaxb = context.newHandler();
    }

    @Override
    public void open(Node node) {
        try {
            if (depth == 0) {
                jaxb.startDocument();
            }
            List<Field> fields = node.block().fields();
            for (int i = 0; i < fields.size(); i++) {
                if (node.text(i) != null && fields.get(i).attribute()) {
                    attributes.addAttribute(
                            "", fields.get(i).name(), fields.get(i).name(), "CDATA", node.text(i));
                }
            }
            start(name(node));
            depth++;
            for (int i = 0; i < fields.size(); i++) {
                String text = node.text(i);
                if (text != null && !fields.get(i).attribute()) {
                    start(fields.get(i).name());
                    jaxb.characters(text.toCharArray(), 0, text.length());
                    jaxb.endElement("", fields.get(i).name(), fields.get(i).name());
                }
            }
        } catch (SAXException e) {
            throw BindingContext.broken(e);
        }
    }

    @Override
    public void close(Node node) {
        try {
            depth--;
            jaxb.endElement("", name(node), name(node));
            if (depth == 0) {
                jaxb.endDocument();
            }
        } catch (SAXException e) {
            throw BindingContext.broken(e);
        }
    }

    /** Returns the object of the top block that closed last. */
    public Object result() {
        try {
            return jaxb.getResult();
        } catch (JAXBException e) {
            throw BindingContext.broken(e);
        }
    }

    private String name(Node node) {
        return depth == 0 ? node.block().typeName() : node.block().name();
    }

    private void start(String name) throws SAXException {
        jaxb.startElement("", name, name, attributes);
        attributes.clear();
    }
}
