package kz.esep.core.spi;

import kz.esep.core.Finding;
import kz.esep.core.model.Language;
import kz.esep.core.model.Severity;

/** Ends the reading of an input that makes no further sense. It reaches the user as an error finding. */
public final class Refusal extends RuntimeException {
    private final Message message;
    private final int line;
    private final int column;

    /** Refuses an input at a place that the thrower does not know. */
    public Refusal(Message message) {
        this(message, 0, 0);
    }

    /** Refuses an input at a place. */
    public Refusal(Message message, int line, int column) {
        super(message.in(Language.EN), null, false, false);
        this.message = message;
        this.line = line;
        this.column = column;
    }

    /** Returns this refusal with a place, unless it has one. */
    public Refusal orAt(int line, int column) {
        return this.line > 0 ? this : new Refusal(message, line, column);
    }

    /** Returns the finding that the user sees. */
    public Finding toFinding(Language language) {
        return message.toFinding(Severity.ERROR, language).at(line, column);
    }
}
