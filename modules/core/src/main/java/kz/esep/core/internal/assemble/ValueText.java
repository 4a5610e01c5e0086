package kz.esep.core.internal.assemble;

import kz.esep.core.internal.finding.CoreMessages;
import kz.esep.core.internal.finding.InputLimits;
import kz.esep.core.model.Field;

/** Gathers the text of one element. Nearly all come in one part, which is then not copied. */
final class ValueText {
    private final StringBuilder parts = new StringBuilder();
    private String first = "";

    static void checkLength(int length, Field field) {
        // A published schema may allow long texts, such as attachments.
        int most = field.type().verbatim() ? InputLimits.TOKEN_LENGTH : InputLimits.VALUE_LENGTH;
        if (length > most) {
            throw CoreMessages.refusal("limit.value", field.name(), most);
        }
    }

    void append(String part, Field field) {
        checkLength(first.length() + parts.length() + part.length(), field);
        if (first.isEmpty()) {
            first = part;
        } else {
            parts.append(part);
        }
    }

    String take() {
        String whole = parts.isEmpty() ? first : first + parts;
        first = "";
        parts.setLength(0);
        return whole;
    }
}
