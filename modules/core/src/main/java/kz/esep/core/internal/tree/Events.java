package kz.esep.core.internal.tree;

import kz.esep.core.internal.decode.DecodingReader;
import kz.esep.core.internal.plan.FormatPlan;
import kz.esep.core.support.FileStart;
import org.jspecify.annotations.Nullable;

/** What the reading side tells the checking side, in the order of the file. A failed output is thrown unchecked. */
public interface Events extends DecodingReader.Listener {

    /** The format is known. The fileStart is null if the input is not XML. */
    void begin(FormatPlan format, @Nullable FileStart fileStart);

    void open(ReadNode node);

    void late(LateValue value);

    void close(ReadNode node);
}
