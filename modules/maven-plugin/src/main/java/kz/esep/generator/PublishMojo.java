package kz.esep.generator;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.inject.Inject;
import kz.esep.generator.release.Repository;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;

/**
 * Uploads the whole build after the compatibility gate has passed it. No other module uploads anything, so neither a
 * refusal nor a failed test leaves a part of a release behind.
 */
@Mojo(
        name = "publish",
        defaultPhase = LifecyclePhase.DEPLOY,
        requiresDependencyResolution = ResolutionScope.TEST,
        threadSafe = true)
public final class PublishMojo extends RepositoryMojo {
    @Inject
    PublishMojo(RepositorySystem system) {
        super(system);
    }

    @Override
    void run() throws IOException, MojoFailureException {
        List<Artifact> artifacts = builtArtifacts();
        Path file = target().resolve("changes.md");
        artifacts.add(0, artifact(project, "changes", "md", file.toFile()));
        Repository releases = openRepository();
        String notes = publication(releases)
                .orElseThrow(
                        () -> new MojoFailureException("The runnable command was not built, so nothing is published."))
                .approve(releases.holdsAnyOf(artifacts));
        Files.writeString(file, notes);
        getLog().info(notes);
        releases.upload(artifacts);
    }

    private List<Artifact> builtArtifacts() throws MojoFailureException {
        if (session.getProjects().size() != session.getAllProjects().size()
                || session.getProjects().size() == 1
                || session.getUserProperties().containsKey("quick")) {
            throw new MojoFailureException(
                    "A release is the whole project with its checks: run mvn deploy at the root, without -pl, -rf or -Dquick.");
        }
        if (session.getResult().hasExceptions()) {
            throw new MojoFailureException("A module has failed, so nothing is published.");
        }
        List<Artifact> artifacts = new ArrayList<>();
        for (MavenProject module : publishedModules()) {
            artifacts.add(artifact(module, "", "pom", module.getFile()));
            if (!module.getPackaging().equals("pom")) {
                artifacts.add(artifact(module, "", "jar", module.getArtifact().getFile()));
            }
            module.getAttachedArtifacts().forEach(attached -> artifacts.add(RepositoryUtils.toArtifact(attached)));
        }
        return artifacts;
    }

    private static Artifact artifact(MavenProject module, String classifier, String extension, File file) {
        return new DefaultArtifact(
                        module.getGroupId(), module.getArtifactId(), classifier, extension, module.getVersion())
                .setFile(file);
    }
}
