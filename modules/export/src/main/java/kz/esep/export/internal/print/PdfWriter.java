package kz.esep.export.internal.print;

import static java.util.Objects.requireNonNullElse;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.OptionalInt;
import java.util.logging.Level;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import kz.esep.core.Node;
import kz.esep.core.model.Language;
import kz.esep.core.support.Spool;
import kz.esep.core.table.PlacedNode;
import kz.esep.core.table.RecordHandler;
import kz.esep.core.table.TableConsumer;
import kz.esep.core.table.Tables;
import kz.esep.export.Export;
import kz.esep.export.internal.ExportMessages;
import kz.esep.export.internal.PdfBox;
import org.apache.fontbox.ttf.CmapLookup;
import org.w3c.dom.Document;
import org.xml.sax.SAXException;

/** Renders the page as a PDF with its fonts embedded. */
public final class PdfWriter implements TableConsumer, RecordHandler {
    private static final String FAMILY = "DejaVu Sans";
    private final ByteArrayOutputStream html = new ByteArrayOutputStream();
    private final PageWriter page;
    private final OutputStream out;
    private final List<CmapLookup> glyphs = PdfBox.call(() -> List.of(
            PdfBox.font(PdfBox.REGULAR).getUnicodeCmapLookup(),
            PdfBox.font(PdfBox.BOLD).getUnicodeCmapLookup()));
    private RecordHandler layout = record -> {};
    private boolean innermost;
    private int rows;

    public PdfWriter(Language language, Spool spool, OutputStream out) throws IOException {
        this.page = new PageWriter(language, spool, html);
        this.out = out;
    }

    @Override
    public boolean needsWholeDocument(Tables tables) {
        return page.needsWholeDocument(tables);
    }

    @Override
    public List<RecordHandler> passes(Tables tables) {
        layout = page.passes(tables).get(0);
        return List.of(this);
    }

    @Override
    public void open(PlacedNode record) throws IOException {
        record.withSingles(this::checkGlyphs);
        innermost = true;
        layout.open(record);
    }

    private void checkGlyphs(Node node) {
        for (int i = 0; i < node.block().fields().size(); i++) {
            // The renderer would print another sign in the place of a character that the font lacks.
            OptionalInt lacking = requireNonNullElse(node.text(i), "")
                    .codePoints()
                    .filter(c -> c > ' ' && glyphs.stream().anyMatch(font -> font.getGlyphId(c) == 0))
                    .findFirst();
            if (lacking.isPresent()) {
                throw ExportMessages.refusal(
                        node.line(),
                        "output-font",
                        node.block().fields().get(i).label(),
                        Character.toString(lacking.getAsInt()));
            }
        }
    }

    @Override
    public void close(PlacedNode node) throws IOException {
        if (innermost && ++rows > Export.PDF_ROWS) {
            throw ExportMessages.refusal(node.line(), "limit.pdf-rows", Export.PDF_ROWS);
        }
        innermost = false;
        layout.close(node);
    }

    @Override
    public void end() throws IOException {
        layout.end();
    }

    @Override
    public void finish(Tables tables) throws IOException {
        page.finish(tables);
        out.write(PdfBox.call(this::render));
    }

    private byte[] render() throws IOException {
        // The renderer reports its progress on standard error.
        XRLog.listRegisteredLoggers().forEach(logger -> XRLog.setLevel(logger, Level.SEVERE));
        var pdf = new ByteArrayOutputStream();
        new PdfRendererBuilder()
                .useFont(() -> PdfBox.fontFile(PdfBox.REGULAR), FAMILY, 400, FontStyle.NORMAL, true)
                .useFont(() -> PdfBox.fontFile(PdfBox.BOLD), FAMILY, 700, FontStyle.NORMAL, true)
                .withProducer("Esep")
                .withW3cDocument(parse(html.toByteArray()), null)
                .toStream(pdf)
                .run();
        return pdf.toByteArray();
    }

    private static Document parse(byte[] page) throws IOException {
        try {
            return DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(page));
        } catch (SAXException | ParserConfigurationException e) {
            throw new IllegalStateException("The page is not XML", e);
        }
    }
}
