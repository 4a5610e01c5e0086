package kz.esep.generator.emit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import kz.esep.core.Format;
import kz.esep.core.spi.FormatProvider;
import kz.esep.generator.schema.BindingsFile;
import kz.esep.generator.schema.Document;
import kz.esep.generator.schema.JavaNames;
import kz.esep.generator.schema.Mistakes;
import kz.esep.generator.schema.SchemaException;
import kz.esep.generator.schema.SchemaModule;
import kz.esep.generator.xjc.BindingNotes;

/**
 * All that one format module is generated from its XSDs, as file contents by relative path.
 *
 * @param sources descriptors, rules and the service provider
 * @param binding the input of xjc
 * @param schemas the XSDs for the jar's {@link SchemaModule#resourceFolder()}
 * @param provider the name of the {@link FormatProvider}
 * @param ownTypes where each type of our own XSDs stands, by its class
 */
public record ModuleOutput(
        Map<String, byte[]> sources,
        Map<String, byte[]> binding,
        Map<String, byte[]> schemas,
        String provider,
        Map<String, Document.TypeSource> ownTypes) {

    /** The package is open for JAXB, and for whatever mapper an application has. */
    private static final String MODULE_INFO = """
            /** The documents of schemas/%1$s. Generated: do not edit. */
            module %2$s {
              requires transitive kz.esep.core;
              requires static com.fasterxml.jackson.annotation;

              exports %2$s;
              opens %2$s;

              provides kz.esep.core.spi.FormatProvider with %3$s;
            }
            """;

    /** Creates the output of a module that has no XSD of our own. */
    public ModuleOutput(
            Map<String, byte[]> sources, Map<String, byte[]> binding, Map<String, byte[]> schemas, String provider) {
        this(sources, binding, schemas, provider, Map.of());
    }

    /** Generates a module, or throws {@link SchemaException} for rules that do not compile. */
    public static ModuleOutput of(SchemaModule module, String fingerprint) throws IOException {
        var mistakes = new Mistakes();
        List<TypeSpec> types = new ArrayList<>(List.of(provider(module)));
        Map<String, byte[]> schemas = new TreeMap<>();
        for (Document document : module.documents()) {
            types.add(DefinitionEmitter.emit(module, document));
            types.add(RulesEmitter.emit(document, mistakes));
            for (Path file : document.files()) {
                schemas.put(module.relative(file), Files.readAllBytes(file));
            }
        }
        Path listing = module.root().resolve(module.name()).resolve(SchemaModule.PUBLISHED);
        if (Files.exists(listing)) {
            schemas.put(module.relative(listing), Files.readAllBytes(listing));
        }
        Map<String, byte[]> binding = BindingEmitter.emit(module, fingerprint, mistakes);
        mistakes.throwIfAny();
        String internal = internalPackage(module);
        Map<String, byte[]> sources = new TreeMap<>();
        for (TypeSpec type : types) {
            JavaFile file = JavaFile.builder(internal, type)
                    .addFileComment("Generated from schemas/$L. Do not edit.", module.name())
                    .skipJavaLangImports(true)
                    .build();
            sources.put(
                    internal.replace('.', '/') + "/" + type.name() + ".java",
                    file.toString().getBytes(UTF_8));
        }
        String provider = internal + "." + types.get(0).name();
        sources.put(
                "module-info.java",
                MODULE_INFO
                        .formatted(module.name(), module.packageName(), provider)
                        .getBytes(UTF_8));
        Map<String, Document.TypeSource> ownTypes = new TreeMap<>();
        module.documents().stream()
                .filter(document -> !document.descriptor().published())
                .forEach(document -> ownTypes.putAll(document.types()));
        return new ModuleOutput(sources, binding, schemas, provider, ownTypes);
    }

    /** Returns this output, or throws {@link SchemaException} if the module's .xjb file does not fit it. */
    public ModuleOutput checkedAgainst(Path bindingsFile) throws IOException {
        bindings(bindingsFile).check();
        return this;
    }

    /** Reads the module's .xjb file against this output. */
    public BindingsFile bindings(Path file) throws IOException {
        var notes = BindingNotes.parse(new String(requireNonNull(binding.get(BindingNotes.FILE)), UTF_8));
        return BindingsFile.read(file, requireNonNull(binding.get(BindingEmitter.FILE)), notes, ownTypes);
    }

    /** Returns the name of the class that defines a document. It needs nothing that xjc makes. */
    public static String definitionOf(SchemaModule module, Document document) {
        return internalPackage(module) + "." + DefinitionEmitter.className(document);
    }

    /** Returns the name of the class whose static method {@code checks()} gives a document's compiled rules. */
    public static String rulesOf(SchemaModule module, Document document) {
        return internalPackage(module) + "." + RulesEmitter.className(document);
    }

    private static String internalPackage(SchemaModule module) {
        return module.packageName() + ".internal";
    }

    /** Tells whether xjc would give both outputs the same classes, apart from their Javadoc. */
    public boolean bindsLike(ModuleOutput other) {
        return shape().equals(other.shape());
    }

    private List<String> shape() {
        return new TreeMap<>(binding)
                .values().stream()
                        .flatMap(file -> new String(file, UTF_8).lines())
                        .filter(line -> Stream.of(BindingNotes.DOC, BindingNotes.DOCUMENT_DOC, "<!--")
                                .noneMatch(line::startsWith))
                        .toList();
    }

    /** Writes the sources, xjc's input and the resources into their folders. */
    public void writeTo(SchemaModule module, Path sourceFolder, Path xjcFolder, Path classFolder) throws IOException {
        OutputFolder.sync(sourceFolder, sources);
        OutputFolder.sync(xjcFolder, binding);
        OutputFolder.sync(classFolder.resolve(module.resourceFolder()), schemas);
        OutputFolder.write(
                classFolder.resolve("META-INF/services/" + FormatProvider.class.getName()),
                (provider + "\n").getBytes(UTF_8));
    }

    private static TypeSpec provider(SchemaModule module) {
        ClassName facade = ClassName.get(module.packageName(), JavaNames.upperCamel(module.name()));
        TypeName anyFormat =
                ParameterizedTypeName.get(ClassName.get(Format.class), WildcardTypeName.subtypeOf(Object.class));
        Stream<CodeBlock> formats = module.documents().stream()
                .map(document -> CodeBlock.of("$T.$L", facade, JavaNames.constant(document.id())));
        return TypeSpec.classBuilder(facade.simpleName() + "Provider")
                .addJavadoc("Offers this jar's formats to the service loader.\n")
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addSuperinterface(FormatProvider.class)
                .addMethod(DefinitionEmitter.override(
                        "formats",
                        ParameterizedTypeName.get(ClassName.get(List.class), anyFormat),
                        JavaLiterals.listOf(formats)))
                .build();
    }
}
