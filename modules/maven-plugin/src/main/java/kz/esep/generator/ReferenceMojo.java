package kz.esep.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.inject.Inject;
import kz.esep.generator.emit.OutputFolder;
import kz.esep.generator.reference.Reference;
import kz.esep.generator.schema.SchemaModule;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.project.MavenProjectHelper;

/** Writes the reference of all formats to target/reference, and attaches it as a zip. */
@Mojo(name = "reference", defaultPhase = LifecyclePhase.PACKAGE, threadSafe = true)
public final class ReferenceMojo extends EsepMojo {
    /** Any fixed time makes the zip reproducible. */
    private static final LocalDateTime STAMP = LocalDateTime.of(2026, 1, 1, 0, 0);

    private final MavenProjectHelper helper;

    @Inject
    ReferenceMojo(MavenProjectHelper helper) {
        this.helper = helper;
    }

    @Override
    void run() throws IOException {
        Map<String, byte[]> files = Reference.of(SchemaModule.readAll(schemas()));
        OutputFolder.sync(target().resolve("reference"), files);
        Path zip = target().resolve(project.getBuild().getFinalName() + ".zip");
        try (var out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                var entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(STAMP);
                out.putNextEntry(entry);
                out.write(file.getValue());
            }
        }
        helper.attachArtifact(project, "zip", zip.toFile());
    }
}
