package kz.esep.benchmarks;

import static java.util.Objects.requireNonNull;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Unmarshaller;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.io.File;
import kz.esep.kase.clearing.CntReport;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/** The baseline: JAXB reads a CNT report into the generated classes, with schema validation. */
public final class PlainJaxb {
    @XmlRootElement(name = "KASE_DOC")
    static final class Envelope {
        @XmlElement(name = "CNT")
        @Nullable
        CntReport report;
    }

    private PlainJaxb() {}

    /** Takes the XSD and the file. */
    public static void main(String[] arguments) throws JAXBException, SAXException {
        requireNonNull(((Envelope) unmarshaller(new File(arguments[0])).unmarshal(new File(arguments[1]))).report);
    }

    static Unmarshaller unmarshaller(File xsd) throws JAXBException, SAXException {
        Unmarshaller unmarshaller = JAXBContext.newInstance(Envelope.class).createUnmarshaller();
        unmarshaller.setSchema(PlainXerces.schema(xsd));
        return unmarshaller;
    }
}
