package kz.esep.generator.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Language;
import kz.esep.core.model.Rule;
import kz.esep.core.spi.Check;
import kz.esep.core.spi.Scope;
import kz.esep.generator.rules.Constants;
import kz.esep.generator.rules.RuleCompiler;
import kz.esep.generator.rules.RuleException;
import kz.esep.generator.schema.Document;
import kz.esep.generator.schema.JavaNames;
import kz.esep.generator.schema.Mistakes;

/** Emits a document's rules: one method for each rule at each place where it applies. */
final class RulesEmitter {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]+)}");

    private final Document document;
    private final Mistakes mistakes;
    private final Constants constants = new Constants();
    private final NameAllocator names = new NameAllocator();
    private final List<MethodSpec> tests = new ArrayList<>();
    private final List<CodeBlock> checks = new ArrayList<>();

    private RulesEmitter(Document document, Mistakes mistakes) {
        this.document = document;
        this.mistakes = mistakes;
    }

    static String className(Document document) {
        return JavaNames.upperCamel(document.id()) + "Rules";
    }

    static TypeSpec emit(Document document, Mistakes mistakes) {
        var emitter = new RulesEmitter(document, mistakes);
        Descriptor format = document.descriptor();
        emitter.visit(List.of(format.body()), format.envelope() == null ? "" : "/" + format.envelope());
        return TypeSpec.classBuilder(className(document))
                .addJavadoc("The rules of $L.\n", format.id())
                .addModifiers(Modifier.FINAL)
                .addFields(emitter.constants.fields())
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build())
                .addMethod(MethodSpec.methodBuilder("checks")
                        .addModifiers(Modifier.STATIC)
                        .returns(ParameterizedTypeName.get(List.class, Check.class))
                        .addStatement("return $L", Literals.listOf(emitter.checks.stream()))
                        .build())
                .addMethods(emitter.tests)
                .build();
    }

    private void visit(List<Block> blocks, String parentPath) {
        Block block = blocks.get(0);
        String path = parentPath + "/" + block.name();
        for (int index = 0; index < block.rules().size(); index++) {
            Rule rule = block.rules().get(index);
            Document.RuleSource source = requireNonNull(document.rules().get(rule.id()));
            try {
                add(rule, index, path, new RuleCompiler(blocks, source.onValue() ? rule.field() : null, constants));
            } catch (RuleException e) {
                mistakes.add(source.position(), "rule " + rule.id() + ": " + e.getMessage());
            }
        }
        for (Block child : block.children()) {
            visit(Stream.concat(Stream.of(child), blocks.stream()).toList(), path);
        }
    }

    private void add(Rule rule, int index, String path, RuleCompiler compiler) {
        String method = names.newName(JavaNames.lowerCamel(rule.id()));
        tests.add(MethodSpec.methodBuilder(method)
                .addJavadoc("$L at $L: $L\n", rule.id(), path, Javadoc.escape(rule.test()))
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(boolean.class)
                .addParameter(Scope.class, "scope")
                .addStatement("return $L", compiler.test(rule.test()))
                .build());
        CodeBlock placeholders = Stream.of(Language.values())
                .flatMap(language ->
                        PLACEHOLDER.matcher(rule.message().in(language)).results())
                .map(match -> match.group(1))
                .distinct()
                .map(expression -> CodeBlock.of("$S, scope -> $L", expression, compiler.value(expression)))
                .collect(CodeBlock.joining(",$W"));
        checks.add(CodeBlock.of(
                "new $T($S, $L, $L::$L, $T.of($L))",
                Check.class,
                path,
                index,
                className(document),
                method,
                Map.class,
                placeholders));
    }
}
