package kz.esep.core.internal.parse;

import kz.esep.core.spi.Intake;

/** Receives a document from any source: XML as markup, and all else as an intake does. */
public interface Receiver extends Markup, Intake {
    @Override
    boolean isSatisfied();
}
