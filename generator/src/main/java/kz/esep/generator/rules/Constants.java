package kz.esep.generator.rules;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** The literals of a class's rules, each built once in a static field instead of once for each row. */
public final class Constants {
    private final Map<CodeBlock, FieldSpec> fields = new LinkedHashMap<>();

    /** Returns the field of a value. The format makes it of its type and its text. */
    CodeBlock of(Class<?> type, String format, Object text) {
        FieldSpec field = fields.computeIfAbsent(CodeBlock.of(format, type, text), value -> {
            String name = type.getSimpleName().replaceFirst("^(Big|Local)", "").toUpperCase(Locale.ROOT) + "_"
                    + (fields.size() + 1);
            return FieldSpec.builder(type, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                    .initializer(value)
                    .build();
        });
        return CodeBlock.of("$N", field);
    }

    public Collection<FieldSpec> fields() {
        return fields.values();
    }
}
