package example;

import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.validation.SchemaFactory;
import javax.xml.xpath.XPathFactory;

/** Uses Esep, and then names the module of each XML factory that it gets for its own work. */
public final class Host {
    private Host() {}

    public static void main(String[] arguments) throws Exception {
        BackOffice.main(arguments);
        DocumentBuilderFactory.newInstance().setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        for (Object factory : List.of(
                DocumentBuilderFactory.newInstance(),
                SAXParserFactory.newInstance(),
                DatatypeFactory.newInstance(),
                SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI),
                TransformerFactory.newInstance(),
                XPathFactory.newInstance(),
                XMLInputFactory.newInstance(),
                XMLOutputFactory.newInstance(),
                XMLEventFactory.newInstance())) {
            System.out.println(factory.getClass().getSimpleName() + " is the JDK's: "
                    + "java.xml".equals(factory.getClass().getModule().getName()));
        }
    }
}
