package kz.esep.generator.emit;

import com.palantir.javapoet.CodeBlock;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import kz.esep.core.model.Text;
import kz.esep.core.model.Validity;
import org.jspecify.annotations.Nullable;

/** Spells a model value as the Java expression that builds it, so that a new component needs no emitter code. */
final class JavaLiterals {
    private JavaLiterals() {}

    /** Spells a value that is no collection. */
    static CodeBlock of(@Nullable Object value) {
        return inPlace(value, Object.class);
    }

    /** Spells a value of a declared type, leaving its components or items to a function. */
    static CodeBlock of(@Nullable Object value, Type declared, BiFunction<@Nullable Object, Type, CodeBlock> inner) {
        if (value == null || value instanceof Boolean || value instanceof Integer) {
            return CodeBlock.of("$L", String.valueOf(value));
        } else if (value instanceof String text) {
            return CodeBlock.of("$S", text);
        } else if (value instanceof BigDecimal number) {
            return CodeBlock.of("new $T($S)", BigDecimal.class, number.toPlainString());
        } else if (value instanceof LocalDate day) {
            return CodeBlock.of(
                    "$T.of($L, $L, $L)", LocalDate.class, day.getYear(), day.getMonthValue(), day.getDayOfMonth());
        } else if (Validity.ALWAYS.equals(value)) {
            return CodeBlock.of("$T.ALWAYS", Validity.class);
        } else if (value instanceof Enum<?> constant) {
            return CodeBlock.of("$T.$L", constant.getDeclaringClass(), constant.name());
        } else if (value instanceof Collection<?> items) {
            // Inferring the items' type in nested calls would take javac most of its time.
            Type item = ((ParameterizedType) declared).getActualTypeArguments()[0];
            return CodeBlock.of(
                    "$T.<$T>of($L)",
                    items instanceof Set ? Set.class : List.class,
                    item,
                    joined(items.stream().map(each -> inner.apply(each, item))));
        } else if (Text.NONE.equals(value)) {
            return CodeBlock.of("$T.NONE", Text.class);
        }
        return CodeBlock.of(
                "new $T($L)",
                value.getClass(),
                joined(Stream.of(value.getClass().getRecordComponents())
                        .map(component -> inner.apply(read(component, value), component.getGenericType()))));
    }

    /** Returns all of some code's text. Its own {@code toString}, and so its equality, drops what follows the last $W. */
    static String text(CodeBlock code) {
        return CodeBlock.of("$L\n", code).toString();
    }

    static CodeBlock listOf(Stream<CodeBlock> items) {
        return CodeBlock.of("$T.of($L)", List.class, joined(items));
    }

    static CodeBlock joined(Stream<CodeBlock> items) {
        return items.collect(CodeBlock.joining(",$W"));
    }

    private static CodeBlock inPlace(@Nullable Object value, Type declared) {
        return of(value, declared, JavaLiterals::inPlace);
    }

    private static @Nullable Object read(RecordComponent component, Object value) {
        try {
            return component.getAccessor().invoke(value);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }
}
