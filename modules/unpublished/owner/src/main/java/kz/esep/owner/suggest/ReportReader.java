package kz.esep.owner.suggest;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import kz.esep.core.internal.decode.DecodingReader;
import kz.esep.core.spi.Refusal;
import kz.esep.core.support.FileStart;
import kz.esep.shaded.wstx.stax.WstxInputFactory;

/** Opens a report for pulling, in any encoding that {@code esep validate} reads. */
final class ReportReader {
    private static final int HEAD = 256 * 1024;
    private static final int DEEPEST = 50;

    interface Pass<T> {
        T from(XMLStreamReader root) throws XMLStreamException;
    }

    private ReportReader() {}

    static <T> T read(Path report, Pass<T> pass) throws IOException, XMLStreamException {
        var factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.getConfig().doParseLazily(false);
        factory.getConfig().setMaxElementDepth(DEEPEST);
        try (InputStream in = Files.newInputStream(report)) {
            byte[] head = in.readNBytes(HEAD);
            var text = new DecodingReader(FileStart.of(head), head, in, new DecodingReader.Listener() {}, () -> false);
            XMLStreamReader xml = new StreamReaderDelegate(factory.createXMLStreamReader(text)) {
                @Override
                public int next() throws XMLStreamException {
                    text.progress();
                    return super.next();
                }
            };
            xml.nextTag();
            return pass.from(xml);
        } catch (Refusal undecodable) {
            throw new XMLStreamException(undecodable);
        }
    }
}
