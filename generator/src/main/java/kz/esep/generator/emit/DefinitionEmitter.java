package kz.esep.generator.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.io.InputStream;
import java.util.List;
import javax.lang.model.element.Modifier;
import kz.esep.core.model.Descriptor;
import kz.esep.core.spi.Check;
import kz.esep.core.spi.Definition;
import kz.esep.generator.schema.Document;
import kz.esep.generator.schema.JavaNames;
import kz.esep.generator.schema.SchemaModule;

/** Emits a document's {@link Definition}: the names that recognise it, and its descriptor as plain constructor calls. */
final class DefinitionEmitter {
    private DefinitionEmitter() {}

    static String className(Document document) {
        return JavaNames.className(JavaNames.constant(document.id())) + "Definition";
    }

    static TypeSpec emit(SchemaModule module, Document document) {
        Descriptor format = document.descriptor();
        var constants = new ModelConstants();
        TypeName names = ParameterizedTypeName.get(List.class, String.class);
        TypeName text = ClassName.get(String.class);
        return TypeSpec.classBuilder(className(document))
                .addJavadoc("The format $L.\n", format.id())
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addSuperinterface(Definition.class)
                .addMethod(override("id", text, JavaLiterals.of(format.id())))
                .addMethod(override("root", text, JavaLiterals.of(format.root())))
                .addMethod(override("namespace", text, JavaLiterals.of(format.namespace())))
                .addMethod(override("hasEnvelope", TypeName.BOOLEAN, JavaLiterals.of(format.envelope() != null)))
                .addMethod(override("marks", names, texts(document.marks())))
                .addMethod(override("rootMembers", names, texts(document.rootMembers())))
                .addMethod(override(
                        "schema",
                        text,
                        JavaLiterals.of("/" + module.resourceFolder() + "/" + module.relative(document.file()))))
                // Only the module itself may read its resources.
                .addMethod(override(
                                "open",
                                ClassName.get(InputStream.class),
                                CodeBlock.of("getClass().getResourceAsStream(schema)"))
                        .toBuilder()
                        .addParameter(String.class, "schema")
                        .build())
                .addMethod(
                        override("descriptor", ClassName.get(Descriptor.class), constants.of(format, Descriptor.class)))
                .addMethod(override(
                        "checks",
                        ParameterizedTypeName.get(List.class, Check.class),
                        CodeBlock.of("$L.checks()", RulesEmitter.className(document))))
                .addTypes(constants.holders())
                .build();
    }

    private static CodeBlock texts(List<String> texts) {
        return JavaLiterals.listOf(texts.stream().map(JavaLiterals::of));
    }

    static MethodSpec override(String name, TypeName type, CodeBlock value) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(type)
                .addStatement("return $L", value)
                .build();
    }
}
