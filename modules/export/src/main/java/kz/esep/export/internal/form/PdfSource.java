package kz.esep.export.internal.form;

import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Language;
import kz.esep.core.spi.Intake;
import kz.esep.core.spi.SourceReader;
import kz.esep.core.support.FileStart;
import kz.esep.export.internal.ExportMessages;
import kz.esep.export.internal.PdfBox;

/** Offers PDF forms as input. PDFBox is loaded only once a file proves to be a PDF. */
public final class PdfSource implements SourceReader {
    @Override
    public boolean recognises(byte[] head) {
        return FileStart.of(head).startsWith("%PDF");
    }

    @Override
    public void read(InputStream content, List<Descriptor> formats, Intake intake) throws IOException {
        List<Token> tokens = PdfBox.call(() -> PdfText.read(content));
        formats.stream()
                .filter(Descriptor::hasForm)
                .flatMap(format ->
                        Stream.of(Language.values()).map(language -> new FormReader(format, language, tokens)))
                .filter(FormReader::recognises)
                .max(Comparator.comparingInt(FormReader::labelsFound))
                .orElseThrow(() -> ExportMessages.refusal(1, "pdf.unknown"))
                .passTo(intake);
    }
}
