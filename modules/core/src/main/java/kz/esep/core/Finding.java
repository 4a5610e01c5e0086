package kz.esep.core;

import kz.esep.core.model.Severity;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong with a document, or worth a look.
 *
 * @param rule the stable id of the rule or check
 * @param severity whether the document can still be used
 * @param line the line or table row, from 1; 0 if there is none
 * @param column the column, from 1; 0 if there is none
 * @param path the block that it concerns, such as {@code /KASE_DOC/CNT/FIRM}; empty for the file as a whole
 * @param field the field's XML name
 * @param value what was found, shortened if it is long
 * @param message what was found and what is expected, in words for a clerk
 */
public record Finding(
        String rule,
        Severity severity,
        int line,
        int column,
        String path,
        @Nullable String field,
        @Nullable String value,
        String message) {

    /** Tells whether this finding forbids using the document. */
    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** Returns this finding at another place, such as the table cell that its value came from. */
    public Finding at(int line, int column) {
        return new Finding(rule, severity, line, column, path, field, value, message);
    }

    /** Returns {@code line:column: error RULE: message}. */
    @Override
    public String toString() {
        return line + ":" + column + ": " + severity.label() + " " + rule + ": " + message;
    }
}
