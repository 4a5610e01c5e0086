package kz.esep.core.internal.pipeline;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.List;
import kz.esep.core.internal.decode.DecodingReader;
import kz.esep.core.internal.finding.CoreMessages;
import kz.esep.core.internal.parse.Markup;
import kz.esep.core.internal.parse.XmlReader;
import kz.esep.core.internal.plan.FormatPlan;
import kz.esep.core.internal.plan.Purpose;
import kz.esep.core.internal.recognise.Recogniser;
import kz.esep.core.internal.recognise.Unwrapper;
import kz.esep.core.internal.tree.Events;
import kz.esep.core.spi.Refusal;
import kz.esep.core.spi.SourceReader;
import kz.esep.core.support.FileStart;
import kz.esep.core.support.OwnLoader;
import kz.esep.core.support.WrongFiles;
import org.jspecify.annotations.Nullable;

/** An input whose first bytes have been read. They tell its size, its encoding and the reader that it needs. */
final class OpenedInput {
    /** Below this size a second thread costs more than it saves. */
    private static final int LARGE = 256 * 1024;

    private final byte[] head;
    private final InputStream rest;
    private final FileStart fileStart;

    OpenedInput(InputStream stream) throws IOException {
        this.head = stream.readNBytes(LARGE);
        this.rest = head.length == LARGE ? stream : InputStream.nullInputStream();
        this.fileStart = FileStart.of(head);
    }

    boolean isLarge() {
        return head.length == LARGE;
    }

    /** Returns the fileStart, or null if the input is not XML. */
    @Nullable
    FileStart fileStart() {
        return fileStart.startsLikeXml() ? fileStart : null;
    }

    /** Reads XML of any kind. */
    void readXml(Markup markup) throws IOException {
        XmlReader.read(new DecodingReader(fileStart, head, rest, new Events() {}, () -> false), markup);
    }

    void read(List<FormatPlan> formats, Recogniser recogniser, Purpose purpose, Events listener) throws IOException {
        if (formats.isEmpty()) {
            throw new Refusal(CoreMessages.get("unknown-format.no-jar"), 1, 1);
        }
        if (fileStart.startsLikeXml()) {
            XmlReader.read(
                    new DecodingReader(fileStart, head, rest, listener, recogniser::isPublished),
                    new Unwrapper(formats, recogniser, purpose, listener::notice));
            return;
        }
        List<SourceReader> readers = OwnLoader.providers(SourceReader.class);
        for (SourceReader reader : readers) {
            if (reader.recognises(head)) {
                reader.read(
                        new SequenceInputStream(new ByteArrayInputStream(head), rest),
                        formats.stream().map(FormatPlan::descriptor).toList(),
                        recogniser);
                return;
            }
        }
        throw new Refusal(
                readers.isEmpty() ? WrongFiles.describeWithoutReaders(head) : WrongFiles.describe(head), 1, 1);
    }
}
