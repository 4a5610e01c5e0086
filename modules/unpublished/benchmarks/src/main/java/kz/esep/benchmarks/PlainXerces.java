package kz.esep.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.Validator;
import org.apache.xerces.jaxp.validation.XMLSchemaFactory;
import org.xml.sax.SAXException;

/** The baseline: Xerces as it comes, with one schema and one validator for a file or a folder of them. */
public final class PlainXerces {
    private PlainXerces() {}

    /** Takes the XSD and the file or folder. */
    public static void main(String[] arguments) throws IOException, SAXException {
        Validator validator = schema(new File(arguments[0])).newValidator();
        var input = new File(arguments[1]);
        for (File file : input.isDirectory() ? requireNonNull(input.listFiles()) : new File[] {input}) {
            validator.validate(new StreamSource(file));
        }
    }

    static Schema schema(File xsd) throws SAXException {
        return new XMLSchemaFactory().newSchema(xsd);
    }
}
