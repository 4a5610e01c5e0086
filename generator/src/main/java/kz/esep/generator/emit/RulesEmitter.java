package kz.esep.generator.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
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
import kz.esep.generator.schema.Places;

/** Emits a document's rules. One that looks outside its block is compiled for each place, and any other once. */
final class RulesEmitter {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]+)}");
    private static final int CHECKS_IN_A_METHOD = 200;

    private final Document document;
    private final Mistakes mistakes;
    private final Constants constants = new Constants();
    private final NameAllocator names = new NameAllocator();
    private final Map<String, MethodSpec> tests = new LinkedHashMap<>();
    private final Map<String, CodeBlock> checks = new LinkedHashMap<>();

    private RulesEmitter(Document document, Mistakes mistakes) {
        this.document = document;
        this.mistakes = mistakes;
    }

    static String className(Document document) {
        return JavaNames.className(JavaNames.constant(document.id())) + "Rules";
    }

    static TypeSpec emit(Document document, Mistakes mistakes) {
        var emitter = new RulesEmitter(document, mistakes);
        Block outermost = document.descriptor().outermost();
        emitter.addRules(outermost, emitter.path(List.of(outermost)));
        for (Block holder : outermost.distinctBlocks()) {
            holder.children().forEach(block -> emitter.addRules(block, holder.typeName() + "/" + block.name()));
        }
        TypeSpec.Builder type = TypeSpec.classBuilder(className(document))
                .addJavadoc("The rules of $L.\n", document.id())
                .addModifiers(Modifier.FINAL)
                .addFields(emitter.constants.fields())
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build());
        TypeName list = ParameterizedTypeName.get(List.class, Check.class);
        MethodSpec.Builder all = MethodSpec.methodBuilder("checks")
                .addModifiers(Modifier.STATIC)
                .returns(list)
                .addStatement("$T all = new $T<>()", list, ArrayList.class);
        List<CodeBlock> checks = List.copyOf(emitter.checks.values());
        for (int from = 0; from < checks.size(); from += CHECKS_IN_A_METHOD) {
            MethodSpec part = MethodSpec.methodBuilder("checksFrom" + from)
                    .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                    .returns(list)
                    .addStatement(
                            "return $L",
                            JavaLiterals.listOf(checks.stream().skip(from).limit(CHECKS_IN_A_METHOD)))
                    .build();
            all.addStatement("all.addAll($N())", part);
            type.addMethod(part);
        }
        return type.addMethod(all.addStatement("return all").build())
                .addMethods(emitter.tests.values())
                .build();
    }

    @SuppressWarnings("ReferenceEquality") // Equal blocks may be different declarations.
    private void addRules(Block block, String declaration) {
        for (int i = 0; i < block.rules().size(); i++) {
            int index = i;
            try {
                add(List.of(block), index, declaration);
            } catch (RuleException needsTheBlocksAround) {
                Places.of(document.descriptor().outermost(), other -> other == block)
                        .forEach(place -> addAt(place, index));
            }
        }
    }

    private void addAt(List<Block> place, int index) {
        try {
            add(place, index, path(place));
        } catch (RuleException e) {
            String id = place.get(0).rules().get(index).id();
            mistakes.add(requireNonNull(document.rules().get(id)).position(), "rule " + id + ": " + e.getMessage());
        }
    }

    private void add(List<Block> place, int index, String path) {
        Rule rule = place.get(0).rules().get(index);
        var compiler = new RuleCompiler(
                place, requireNonNull(document.rules().get(rule.id())).onValue() ? rule.field() : null, constants);
        CodeBlock test = compiler.test(rule.test());
        CodeBlock placeholders = Stream.of(Language.values())
                .flatMap(language ->
                        PLACEHOLDER.matcher(rule.message().in(language)).results())
                .map(match -> match.group(1))
                .distinct()
                .map(expression -> CodeBlock.of("$S, scope -> $L", expression, compiler.value(expression)))
                .collect(CodeBlock.joining(",$W"));
        MethodSpec method = tests.computeIfAbsent(
                rule.id() + JavaLiterals.text(test),
                key -> MethodSpec.methodBuilder(names.newName(JavaNames.lowerCamel(rule.id())))
                        .addJavadoc("$L: $L\n", rule.id(), Javadoc.escape(rule.test()))
                        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                        .returns(boolean.class)
                        .addParameter(Scope.class, "scope")
                        .addStatement("return $L", test)
                        .build());
        checks.put(
                path + " " + index,
                CodeBlock.of(
                        "new $T($S, $L, $L::$N, $T.of($L), $L, $L)",
                        Check.class,
                        path,
                        index,
                        className(document),
                        method,
                        Map.class,
                        placeholders,
                        JavaLiterals.of(compiler.moment(rule.field())),
                        JavaLiterals.listOf(compiler.tallies().stream())));
    }

    private String path(List<Block> place) {
        Descriptor format = document.descriptor();
        String path = place.stream().map(block -> "/" + block.name()).reduce("", (inner, outer) -> outer + inner);
        return format.hasBareEnvelope() ? "/" + format.envelope() + path : path;
    }
}
