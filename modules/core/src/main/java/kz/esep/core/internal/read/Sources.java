package kz.esep.core.internal.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.List;
import java.util.ServiceLoader;
import kz.esep.core.internal.CompiledFormat;
import kz.esep.core.internal.Events;
import kz.esep.core.internal.Purpose;
import kz.esep.core.spi.Refusal;
import kz.esep.core.spi.SourceReader;

/** Chooses the reader for an input by its first bytes. */
public final class Sources {
    private Sources() {}

    public static void read(byte[] head, InputStream rest, List<CompiledFormat> formats, Purpose purpose, Events events)
            throws IOException {
        Prolog prolog = Prolog.of(head);
        if (prolog.startsLikeXml()) {
            var text = new DecodingReader(prolog, head, rest, events);
            XmlReader.read(text, new Assembler(formats, purpose, prolog, events));
            return;
        }
        for (SourceReader reader : ServiceLoader.load(SourceReader.class)) {
            if (reader.recognises(head)) {
                reader.read(
                        new SequenceInputStream(new ByteArrayInputStream(head), rest),
                        formats.stream().map(CompiledFormat::descriptor).toList(),
                        new Assembler(formats, purpose, null, events));
                return;
            }
        }
        throw new Refusal(WrongFiles.describe(head), 1, 1);
    }
}
