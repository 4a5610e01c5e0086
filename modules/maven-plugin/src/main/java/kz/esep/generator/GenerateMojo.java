package kz.esep.generator;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import kz.esep.generator.emit.ModuleOutput;
import kz.esep.generator.emit.OutputFolder;
import kz.esep.generator.reference.Reference;
import kz.esep.generator.schema.SchemaModule;
import kz.esep.generator.xjc.BindingNotes;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Lints a module's XSDs and generates its descriptors, rules, reference pages and the input of xjc. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class GenerateMojo extends EsepMojo {
    /** The module's folder under schemas/. */
    @Parameter(property = "esep.module", required = true)
    String module;

    @Override
    void run() throws IOException {
        // All modules are read, so that two documents that cannot be told apart fail whichever one is built.
        SchemaModule schemas = SchemaModule.readAll(schemas()).stream()
                .filter(each -> each.name().equals(module))
                .findFirst()
                .orElseThrow(
                        () -> new NoSuchFileException(schemas().resolve(module).toString()));
        Path sources = target().resolve("generated-sources/esep");
        ModuleOutput.of(schemas, fingerprint())
                .checkedAgainst(bindings(module))
                .writeTo(
                        schemas,
                        sources,
                        target().resolve("xjc"),
                        Path.of(project.getBuild().getOutputDirectory()));
        OutputFolder.sync(target().resolve("reference"), Reference.of(List.of(schemas)));
        project.addCompileSourceRoot(sources.toString());
    }

    private Path bindings(String name) {
        return root.toPath().resolve("bindings").resolve(name + ".xjb");
    }

    /** Digests xjc's other inputs, so that it runs again when their content changes, whatever their time stamps say. */
    private String fingerprint() throws IOException {
        var inputs = new ByteArrayOutputStream();
        for (String name : List.of("shared", module)) {
            Path bindings = bindings(name);
            if (Files.exists(bindings)) {
                Files.copy(bindings, inputs);
            }
        }
        Path generator = Path.of(URI.create(BindingNotes.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString()));
        // In a build that stops before packaging, the generator is a folder.
        try (FileSystem jar = Files.isDirectory(generator) ? null : FileSystems.newFileSystem(generator)) {
            OutputFolder.read(jar == null ? generator.resolve("kz") : jar.getPath("kz"))
                    .values()
                    .forEach(inputs::writeBytes);
        }
        return UUID.nameUUIDFromBytes(inputs.toByteArray()).toString();
    }
}
