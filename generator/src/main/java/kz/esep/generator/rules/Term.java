package kz.esep.generator.rules;

import com.palantir.javapoet.CodeBlock;
import java.util.List;
import kz.esep.core.model.Field;
import kz.esep.core.spi.Operators;
import org.jspecify.annotations.Nullable;

/**
 * A compiled expression.
 *
 * @param field the field if the expression is just a field
 * @param literal the text if the expression is just a quoted text
 */
record Term(
        ExpressionType type,
        CodeBlock code,
        @Nullable Field field,
        @Nullable String literal) {
    static Term of(ExpressionType type, String format, Object... arguments) {
        return new Term(type, CodeBlock.of(format, arguments), null, null);
    }

    /** Returns a call of one of the {@link Operators}. */
    static Term call(ExpressionType type, String operator, CodeBlock... arguments) {
        return of(type, "$T.$L($L)", Operators.class, operator, CodeBlock.join(List.of(arguments), ",$W"));
    }

    /** Returns the code if it is of the wanted type. A field is also a condition: that it has a value. */
    CodeBlock as(ExpressionType wanted) {
        if (wanted == ExpressionType.CONDITION && field != null) {
            return CodeBlock.of("($L != null)", code);
        }
        if (wanted != type) {
            throw new RuleException(
                    "type mismatch: " + describe() + " stands where a " + wanted.label() + " is needed");
        }
        return code;
    }

    boolean isBoolean() {
        return field != null && field.type().isBoolean();
    }

    String describe() {
        return field != null ? "the " + type.label() + " " + field.name() : "a " + type.label();
    }
}
