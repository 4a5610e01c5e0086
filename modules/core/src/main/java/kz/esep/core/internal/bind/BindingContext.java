package kz.esep.core.internal.bind;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBElement;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Unmarshaller;
import jakarta.xml.bind.UnmarshallerHandler;
import java.util.Map;
import javax.xml.namespace.QName;
import kz.esep.core.model.Descriptor;
import kz.esep.core.spi.Refusal;
import kz.esep.core.support.OwnLoader;
import org.glassfish.jaxb.runtime.v2.JAXBContextFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.helpers.DefaultHandler;

/** A format's JAXB context. Its failures mean a broken build, since only checked values reach it. */
public final class BindingContext {
    private final Descriptor format;
    private final String classPackage;
    private final JAXBContext context;
    private final @Nullable Envelope envelope;

    public BindingContext(Descriptor format, Class<?> type) {
        this.format = format;
        this.classPackage = type.getPackageName();
        this.envelope = format.wrapper() == null ? null : new Envelope(format, type);
        try {
            // JAXBContext.newInstance would ask the thread, and might get the application's own provider or none.
            context =
                    OwnLoader.call(type, () -> new JAXBContextFactory().createContext(new Class<?>[] {type}, Map.of()));
        } catch (JAXBException e) {
            throw broken(e);
        }
    }

    Descriptor format() {
        return format;
    }

    /** Tells whether a generated class, with the name of its XSD type, is that of one of this format's blocks. */
    boolean binds(Class<?> type, String typeName) {
        return type.getPackageName().equals(classPackage)
                && format.outermost().distinctBlocks().stream()
                        .anyMatch(block -> block.typeName().equals(typeName));
    }

    /** Returns the body's object, given that of the outermost block. */
    Object body(Object outermost) {
        return envelope == null ? outermost : envelope.unwrap(outermost);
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

    /** Writes the outermost block of a document, given its body. */
    void marshal(Object body, DefaultHandler target) {
        Object outermost = envelope == null ? body : envelope.wrap(body);
        try {
            context.createMarshaller().marshal(element(outermost.getClass(), outermost), target);
        } catch (JAXBException e) {
            // Free XML is the one value that an adapter can refuse.
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof Refusal refusal) {
                    throw refusal;
                }
            }
            throw broken(e);
        }
    }

    private <T> JAXBElement<T> element(Class<T> type, Object value) {
        return new JAXBElement<>(new QName(format.outermost().name()), type, type.cast(value));
    }
}
