package kz.esep.generator;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import kz.esep.generator.schema.ExampleCheck;
import kz.esep.generator.schema.SchemaModule;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Reads a module's examples with the classes that were just compiled. */
@Mojo(name = "check-examples", defaultPhase = LifecyclePhase.PROCESS_CLASSES, threadSafe = true)
public final class CheckExamplesMojo extends EsepMojo {
    /** The module's folder under schemas/. */
    @Parameter(property = "esep.module", required = true)
    String module;

    @Override
    void run() throws IOException {
        URL[] classes = {
            Path.of(project.getBuild().getOutputDirectory()).toUri().toURL()
        };
        try (var loader = new URLClassLoader(classes, getClass().getClassLoader())) {
            ExampleCheck.check(SchemaModule.read(schemas(), module), loader).forEach(getLog()::warn);
        }
    }
}
