package kz.esep.core.internal.recognise;

import kz.esep.core.internal.parse.Receiver;

/** The receiver for a caller who wants only the format. */
public final class FormatOnlyReceiver implements Receiver {
    @Override
    public boolean isSatisfied() {
        return true;
    }

    @Override
    public void start(String name, int line, int column) {}

    @Override
    public void field(String name, String value, int line, int column) {}

    @Override
    public void startTag(String namespace, String prefix, String name, int line, int column) {}

    @Override
    public void attribute(String namespace, String prefix, String name, String value) {}

    @Override
    public void text(String text) {}

    @Override
    public void end() {}
}
