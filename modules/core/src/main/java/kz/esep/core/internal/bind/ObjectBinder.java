package kz.esep.core.internal.bind;

import static java.util.Objects.requireNonNull;

import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.JAXBIntrospector;
import jakarta.xml.bind.UnmarshallerHandler;
import java.util.List;
import javax.xml.XMLConstants;
import kz.esep.core.DocumentHandler;
import kz.esep.core.Node;
import kz.esep.core.internal.parse.XmlReader;
import kz.esep.core.model.Block;
import kz.esep.core.model.Field;

/** Builds generated objects from nodes. The top block names its class in {@code xsi:type}, so any block can be the top. */
public final class ObjectBinder implements DocumentHandler {
    private final BindingContext context;
    private final UnmarshallerHandler jaxb;
    private final SaxFeed sax;
    private int depth;

    public ObjectBinder(BindingContext context) {
        this.context = context;
        this.jaxb = context.newHandler();
        this.sax = new SaxFeed(jaxb);
    }

    @Override
    public void open(Node node) {
        Block block = node.block();
        if (block.name().equals(Block.ANY)) {
            XmlReader.read(requireNonNull(node.text(0)), sax);
            return;
        }
        if (depth++ == 0) {
            sax.startDocument();
            // No class has this as its root element, so JAXB goes by the type.
            sax.startTag("", "", "_", 0, 0);
            sax.attribute(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "xsi", "type", block.typeName());
        } else {
            sax.startTag(block.namespace(), "", block.name(), 0, 0);
        }
        List<Field> fields = block.fields();
        for (int i = 0; i < fields.size(); i++) {
            String text = node.text(i);
            if (text != null && fields.get(i).attribute()) {
                sax.attribute(fields.get(i).namespace(), "", fields.get(i).xmlName(), text);
            }
        }
        for (int i = 0; i < fields.size(); i++) {
            if (!fields.get(i).attribute()) {
                lateField(node, i);
            }
        }
    }

    @Override
    public void lateField(Node node, int index) {
        Field field = node.block().fields().get(index);
        String text = node.text(index);
        if (text != null && field.ownText()) {
            sax.text(text);
        } else if (text != null) {
            sax.startTag(field.namespace(), "", field.name(), 0, 0);
            sax.text(text);
            sax.end();
        }
    }

    @Override
    public void close(Node node) {
        if (!node.block().name().equals(Block.ANY)) {
            sax.end();
            if (--depth == 0) {
                sax.endDocument();
            }
        }
    }

    /** Returns the object of a valid document's body. */
    public Object body() {
        return context.body(result());
    }

    /** Returns the object of the top block that closed last. */
    private Object result() {
        try {
            return JAXBIntrospector.getValue(jaxb.getResult());
        } catch (JAXBException e) {
            throw BindingContext.broken(e);
        }
    }

    /** Returns the object of a complete block with the blocks that stand once in it. */
    Object bind(Node node) {
        feed(node);
        return result();
    }

    private void feed(Node node) {
        open(node);
        for (int i = 0; i < node.block().children().size(); i++) {
            Node single = node.inner(i);
            if (single != null) {
                feed(single);
            }
        }
        close(node);
    }
}
