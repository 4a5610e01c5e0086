package kz.esep.generator;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import kz.esep.generator.release.Acceptances;
import kz.esep.generator.release.Behaviour;
import kz.esep.generator.release.Publication;
import kz.esep.generator.release.Repository;
import kz.esep.generator.release.Version;
import kz.esep.generator.schema.SchemaModule;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;

/** The settings of the goals that talk to the release repository. */
abstract class RepositoryMojo extends EsepMojo {
    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    MavenSession session;

    /** The repository: an http, https or file URL, or a folder. */
    @Parameter(property = "esep.repository", required = true)
    String repository;

    /** The id of the server entry in Maven's settings that holds the repository's credentials. */
    @Parameter(property = "esep.repository.id", defaultValue = "esep")
    String repositoryId;

    private final RepositorySystem system;

    RepositoryMojo(RepositorySystem system) {
        this.system = system;
    }

    Repository openRepository() throws IOException {
        return new Repository(
                system, session.getRepositorySession(), repositoryId, repository, project.getGroupId(), target());
    }

    List<MavenProject> publishedModules() {
        return session.getProjects().stream()
                .filter(module -> module.getModules().isEmpty()
                        && !Boolean.parseBoolean(module.getProperties().getProperty("esep.unpublished")))
                .toList();
    }

    /** Returns this build for the gate, or nothing if its jars have not been made. */
    Optional<Publication> publication(Repository releases) throws IOException {
        Path runnable = publishedModules().stream()
                .flatMap(module -> module.getAttachedArtifacts().stream())
                .filter(jar -> jar.getArtifactId().equals(Repository.COMMAND)
                        && Repository.RUNNABLE.equals(jar.getClassifier()))
                .map(jar -> jar.getFile().toPath())
                .findFirst()
                .orElse(null);
        if (runnable == null) {
            return Optional.empty();
        }
        Map<String, Path> jars = new TreeMap<>();
        publishedModules().stream()
                .filter(module -> !module.getPackaging().equals("pom"))
                .forEach(module -> jars.put(
                        module.getArtifactId(), module.getArtifact().getFile().toPath()));
        List<SchemaModule> current = SchemaModule.readAll(schemas());
        return Optional.of(new Publication(
                releases,
                Version.parse(project.getVersion()),
                jars,
                current,
                (release, released) -> compare(releases.runnableJar(release), released, runnable, current),
                Acceptances.in(schemas())));
    }

    private List<Behaviour.Shift> compare(
            Path releasedJar, List<SchemaModule> released, Path jar, List<SchemaModule> current) throws IOException {
        List<URL> dependencies = new ArrayList<>();
        for (var dependency : project.getArtifacts()) {
            dependencies.add(dependency.getFile().toURI().toURL());
        }
        long start = System.nanoTime();
        try (var loader =
                new URLClassLoader(dependencies.toArray(URL[]::new), getClass().getClassLoader())) {
            return ServiceLoader.load(Behaviour.class, loader)
                    .findFirst()
                    .orElseThrow(() -> new IOException(
                            project.getArtifactId() + " must depend on esep-behaviour, which compares the results."))
                    .between(releasedJar, released, jar, current, Files.createTempDirectory(target(), "behaviour"));
        } finally {
            getLog().info("Comparing the results took "
                    + Duration.ofNanos(System.nanoTime() - start).toSeconds() + " s.");
        }
    }
}
