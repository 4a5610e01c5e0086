package kz.esep.generator.emit;

import com.palantir.javapoet.CodeBlock;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import kz.esep.core.model.Text;
import org.jspecify.annotations.Nullable;

/** Spells a model value as the Java expression that builds it, so that a new component needs no emitter code. */
final class Literals {
    private Literals() {}

    static CodeBlock of(@Nullable Object value) {
        if (value == null || value instanceof Boolean || value instanceof Integer) {
            return CodeBlock.of("$L", String.valueOf(value));
        } else if (value instanceof String text) {
            return CodeBlock.of("$S", text);
        } else if (value instanceof BigDecimal number) {
            return CodeBlock.of("new $T($S)", BigDecimal.class, number.toPlainString());
        } else if (value instanceof Enum<?> constant) {
            return CodeBlock.of("$T.$L", constant.getDeclaringClass(), constant.name());
        } else if (value instanceof Collection<?> items) {
            return CodeBlock.of(
                    "$T.of($L)",
                    items instanceof Set ? Set.class : List.class,
                    joined(items.stream().map(Literals::of)));
        } else if (value.equals(Text.NONE)) {
            return CodeBlock.of("$T.NONE", Text.class);
        }
        return ofRecord((Record) value, Map.of());
    }

    /** Spells a record, with the given code in place of some of its components. */
    static CodeBlock ofRecord(Record value, Map<String, CodeBlock> replaced) {
        Stream<CodeBlock> arguments = Stream.of(value.getClass().getRecordComponents())
                .map(component -> replaced.containsKey(component.getName())
                        ? replaced.get(component.getName())
                        : of(read(component, value)));
        return CodeBlock.of("new $T($L)", value.getClass(), joined(arguments));
    }

    static CodeBlock listOf(Stream<CodeBlock> items) {
        return CodeBlock.of("$T.of($L)", List.class, joined(items));
    }

    private static CodeBlock joined(Stream<CodeBlock> items) {
        return items.collect(CodeBlock.joining(",$W"));
    }

    private static @Nullable Object read(RecordComponent component, Record value) {
        try {
            return component.getAccessor().invoke(value);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }
}
