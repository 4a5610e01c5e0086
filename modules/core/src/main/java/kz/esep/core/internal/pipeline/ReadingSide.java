package kz.esep.core.internal.pipeline;

import java.io.IOException;
import kz.esep.core.internal.tree.Events;

/** The reading side. */
interface ReadingSide {
    void produce(Events events) throws IOException;
}
