package kz.esep.generator.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeSpec;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import kz.esep.core.model.Block;
import kz.esep.core.model.Content;
import kz.esep.core.model.Field;
import kz.esep.core.model.ValueType;
import kz.esep.generator.schema.JavaNames;
import org.jspecify.annotations.Nullable;

/**
 * Spells a descriptor as constants, one for each part however often it is shared, so that the graph stays a graph.
 * They are spread over several classes, since a class's initialiser holds at most 64 KB.
 */
final class ModelConstants {
    /** Source text takes more room than its byte code. */
    private static final int CHARACTERS_IN_A_CLASS = 100_000;

    private static final int ITEMS_IN_A_LIST = 200;

    private final IdentityHashMap<Object, CodeBlock> byIdentity = new IdentityHashMap<>();
    private final Map<String, CodeBlock> byCode = new HashMap<>();
    private final NameAllocator names = new NameAllocator();
    private final List<TypeSpec.Builder> holders = new ArrayList<>();
    private int characters = CHARACTERS_IN_A_CLASS;

    List<TypeSpec> holders() {
        return holders.stream().map(TypeSpec.Builder::build).toList();
    }

    CodeBlock of(@Nullable Object value, Type declared) {
        if (value instanceof List<?> items && items.size() > ITEMS_IN_A_LIST) {
            return inParts(items, declared);
        }
        String name = value == null ? null : nameOf(value);
        if (value == null || name == null) {
            return JavaLiterals.of(value, declared, this::of);
        }
        CodeBlock known = byIdentity.get(value);
        if (known == null) {
            known = constant(name, declared, JavaLiterals.of(value, declared, this::of));
            byIdentity.put(value, known);
        }
        return known;
    }

    /** Returns a name for the parts that get a constant, and null for those that are spelt in place. */
    private static @Nullable String nameOf(Object value) {
        if (value instanceof Block block) {
            return block.name() + "_block";
        } else if (value instanceof Field field) {
            return field.name() + "_field";
        } else if (value instanceof ValueType type) {
            return type.name() + "_type";
        } else if (value instanceof List<?> items
                && !items.isEmpty()
                && (items.get(0) instanceof Block || items.get(0) instanceof Field)) {
            return "members";
        }
        return value instanceof Content ? "content" : null;
    }

    private CodeBlock inParts(List<?> items, Type declared) {
        Stream<CodeBlock> parts = IntStream.iterate(0, from -> from < items.size(), from -> from + ITEMS_IN_A_LIST)
                .mapToObj(from -> items.subList(from, Math.min(items.size(), from + ITEMS_IN_A_LIST)))
                .map(part -> constant("items", declared, JavaLiterals.of(part, declared, this::of)));
        return CodeBlock.of(
                "$T.of($L).flatMap($T::stream).toList()", Stream.class, JavaLiterals.joined(parts), List.class);
    }

    private CodeBlock constant(String suggestion, Type type, CodeBlock value) {
        return byCode.computeIfAbsent(JavaLiterals.text(value), code -> {
            characters += code.length();
            if (characters > CHARACTERS_IN_A_CLASS) {
                holders.add(TypeSpec.classBuilder("Part" + (holders.size() + 1))
                        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL));
                characters = code.length();
            }
            String name = names.newName(JavaNames.constant(suggestion) + "_" + byCode.size());
            holders.get(holders.size() - 1)
                    .addField(FieldSpec.builder(type, name, Modifier.STATIC, Modifier.FINAL)
                            .initializer(value)
                            .build());
            return CodeBlock.of("Part$L.$L", holders.size(), name);
        });
    }
}
