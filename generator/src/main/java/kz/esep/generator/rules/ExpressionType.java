package kz.esep.generator.rules;

import java.util.Locale;

/** The type of an expression in a rule. */
enum ExpressionType {
    CONDITION,
    TEXT,
    NUMBER,
    DATE,
    TIME;

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
