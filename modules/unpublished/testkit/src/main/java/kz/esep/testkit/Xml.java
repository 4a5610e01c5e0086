package kz.esep.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URL;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import kz.esep.shaded.xerces.jaxp.validation.XMLSchemaFactory;
import org.xml.sax.SAXException;
import org.xmlunit.builder.DiffBuilder;
import org.xmlunit.diff.Diff;

/** Assertions about XML that do not rely on Esep. */
public final class Xml {
    private static final Map<String, Schema> COMPILED = new ConcurrentHashMap<>();

    private Xml() {}

    public static void assertSame(byte[] actual, byte[] expected) {
        Diff diff = DiffBuilder.compare(expected)
                .withTest(actual)
                .ignoreElementContentWhitespace()
                .checkForSimilar()
                .build();
        assertThat(diff.hasDifferences()).as(diff::fullDescription).isFalse();
    }

    /** Returns what plain Xerces has against a document, or nothing if it is valid. */
    public static Optional<String> complaint(URL xsd, byte[] document) throws IOException {
        try {
            Schema schema = COMPILED.get(xsd.toString());
            if (schema == null) {
                schema = new XMLSchemaFactory().newSchema(xsd);
                COMPILED.put(xsd.toString(), schema);
            }
            schema.newValidator().validate(new StreamSource(new ByteArrayInputStream(document)));
            return Optional.empty();
        } catch (SAXException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }
}
