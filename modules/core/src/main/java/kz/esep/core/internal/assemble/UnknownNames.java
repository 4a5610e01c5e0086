package kz.esep.core.internal.assemble;

import kz.esep.core.internal.finding.CoreMessages;
import kz.esep.core.internal.finding.Notice;
import kz.esep.core.internal.plan.Purpose;
import kz.esep.core.internal.tree.Events;
import kz.esep.core.model.Direction;
import kz.esep.core.model.Severity;
import kz.esep.core.spi.Message;

/** Reports what a file has and its schema does not: a warning with a count in a report, an error in an order. */
final class UnknownNames {
    private final Severity severity;
    private final Events events;

    UnknownNames(Direction direction, Purpose purpose, Events events) {
        this.severity = purpose.tolerates(direction) ? Severity.WARNING : Severity.ERROR;
        this.events = events;
    }

    /** Reports something that is skipped in a report and forbidden in an order; the key has a variant for each. */
    void unknown(String key, String name, String path, int line, int column) {
        String parent = path.substring(path.lastIndexOf('/') + 1);
        report(severity, CoreMessages.get(key + "." + severity.label(), name, parent), name, path, line, column);
    }

    void misspelt(String found, String expected, String path, int line, int column) {
        report(severity, CoreMessages.get("spelling.name", found, expected), expected, path, line, column);
    }

    /** Reports something that cannot be skipped without losing data. */
    void fault(Message message, String name, String path, int line, int column) {
        report(Severity.ERROR, message, name, path, line, column);
    }

    private void report(Severity level, Message message, String name, String path, int line, int column) {
        events.notice(
                new Notice(message.rule(), level, line, column, path, Message.excerpt(name), null, message, true));
    }
}
