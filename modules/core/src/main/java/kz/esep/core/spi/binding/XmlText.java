package kz.esep.core.spi.binding;

import jakarta.xml.bind.annotation.adapters.XmlAdapter;
import java.io.StringReader;
import java.io.StringWriter;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import kz.esep.core.internal.parse.XmlFragment;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Binds the element that stands for an {@code xs:any} to a string, which unlike a DOM node is an immutable value. */
public final class XmlText extends XmlAdapter<Object, String> {
    /** Called by JAXB. */
    public XmlText() {}

    @Override
    public String unmarshal(Object element) throws TransformerException {
        var xml = new StringWriter();
        TransformerFactory.newDefaultInstance()
                .newTransformer()
                .transform(new DOMSource((Element) element), new StreamResult(xml));
        return XmlFragment.canonical(xml.toString());
    }

    @Override
    public @Nullable Object marshal(@Nullable String xml) throws TransformerException {
        if (xml == null) {
            return null;
        }
        var tree = new DOMResult();
        // Our parser goes first, since it refuses a DOCTYPE.
        TransformerFactory.newDefaultInstance()
                .newTransformer()
                .transform(new StreamSource(new StringReader(XmlFragment.canonical(xml))), tree);
        return ((Document) tree.getNode()).getDocumentElement();
    }
}
