package kz.esep.generator;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import kz.esep.generator.release.ReleaseRefused;
import kz.esep.generator.schema.SchemaException;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** Turns the failures that all goals share into Maven's. */
abstract class EsepMojo extends AbstractMojo {
    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project;

    /** The folder that holds schemas/ and bindings/. */
    @Parameter(property = "esep.root", required = true)
    File root;

    /** The folder of the modules' XSDs. */
    @Parameter(defaultValue = "${esep.root}/schemas", required = true)
    File schemas;

    abstract void run() throws IOException, MojoFailureException;

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        try {
            run();
        } catch (SchemaException e) {
            throw new MojoFailureException("The schemas have mistakes:\n" + e.getMessage());
        } catch (ReleaseRefused e) {
            throw new MojoFailureException(e.getMessage());
        } catch (IOException e) {
            throw new MojoExecutionException(e.getMessage(), e);
        }
    }

    Path schemas() {
        return schemas.toPath();
    }

    Path target() {
        return Path.of(project.getBuild().getDirectory());
    }
}
