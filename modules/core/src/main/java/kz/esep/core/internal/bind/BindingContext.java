package kz.esep.core.internal.bind;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Unmarshaller;
import jakarta.xml.bind.UnmarshallerHandler;
import org.xml.sax.helpers.DefaultHandler;

/** A format's JAXB context. Its failures mean a broken build, since only checked values reach it. */
public final class BindingContext {
    private final JAXBContext context;

    public BindingContext(Class<?> type) {
        try {
            context = JAXBContext.newInstance(type);
        } catch (JAXBException e) {
            throw broken(e);
        }
    }

    static IllegalStateException broken(Exception cause) {
        return new IllegalStateException("The generated classes do not fit their schema", cause);
    }

    UnmarshallerHandler newHandler() {
        try {
            Unmarshaller unmarshaller = context.createUnmarshaller();
            // By default JAXB turns a value that it cannot bind into a silent null.
            unmarshaller.setEventHandler(event -> false);
            return unmarshaller.getUnmarshallerHandler();
        } catch (JAXBException e) {
            throw broken(e);
        }
    }

    void marshal(Object document, DefaultHandler target) {
        try {
            context.createMarshaller().marshal(document, target);
        } catch (JAXBException e) {
            throw broken(e);
        }
    }
}
