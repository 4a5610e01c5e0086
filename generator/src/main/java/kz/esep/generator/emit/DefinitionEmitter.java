package kz.esep.generator.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.spi.Check;
import kz.esep.core.spi.Definition;
import kz.esep.generator.schema.Document;
import kz.esep.generator.schema.JavaNames;
import kz.esep.generator.schema.SchemaModule;

/** Emits a document's {@link Definition}: its descriptor as plain constructor calls, one method for each part. */
final class DefinitionEmitter {
    private final NameAllocator names = new NameAllocator();
    private final List<MethodSpec> parts = new ArrayList<>();

    private DefinitionEmitter() {}

    static String className(Document document) {
        return JavaNames.upperCamel(document.id()) + "Definition";
    }

    static TypeSpec emit(SchemaModule module, Document document) {
        var emitter = new DefinitionEmitter();
        Descriptor format = document.descriptor();
        CodeBlock descriptor = Literals.ofRecord(format, Map.of("body", emitter.block(format.body())));
        return TypeSpec.classBuilder(className(document))
                .addJavadoc("The format $L.\n", format.id())
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addSuperinterface(Definition.class)
                .addMethod(override("id", String.class, Literals.of(format.id())))
                .addMethod(override("root", String.class, Literals.of(format.root())))
                .addMethod(override(
                        "schema",
                        String.class,
                        Literals.of("/" + module.resourceFolder() + "/" + module.relative(document.file()))))
                .addMethod(override("descriptor", Descriptor.class, descriptor))
                .addMethod(MethodSpec.methodBuilder("checks")
                        .addAnnotation(Override.class)
                        .addModifiers(Modifier.PUBLIC)
                        .returns(ParameterizedTypeName.get(List.class, Check.class))
                        .addStatement("return $L.checks()", RulesEmitter.className(document))
                        .build())
                .addMethods(emitter.parts)
                .build();
    }

    private CodeBlock block(Block block) {
        CodeBlock fields = Literals.listOf(
                block.fields().stream().map(field -> part(field.name() + "_field", Field.class, Literals.of(field))));
        CodeBlock children = Literals.listOf(block.children().stream().map(this::block));
        return part(
                block.name() + "_block",
                Block.class,
                Literals.ofRecord(block, Map.of("fields", fields, "children", children)));
    }

    private CodeBlock part(String suggestion, Class<?> type, CodeBlock value) {
        String name = names.newName(JavaNames.lowerCamel(suggestion));
        parts.add(MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(type)
                .addStatement("return $L", value)
                .build());
        return CodeBlock.of("$L()", name);
    }

    private static MethodSpec override(String name, Class<?> type, CodeBlock value) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(type)
                .addStatement("return $L", value)
                .build();
    }
}
