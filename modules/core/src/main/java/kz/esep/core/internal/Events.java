package kz.esep.core.internal;

import java.nio.charset.Charset;
import kz.esep.core.internal.read.Prolog;
import org.jspecify.annotations.Nullable;

/** What the reading side tells the checking side, in the order of the file. A failed output is thrown unchecked. */
public interface Events {
    /** The format is known. The prolog is null if the input is not XML. */
    void begin(CompiledFormat format, @Nullable Prolog prolog);

    void open(ReadNode node);

    void close(ReadNode node);

    void notice(Notice notice);

    /** The encoding of the bytes has been settled. */
    void decodedAs(Charset charset);
}
