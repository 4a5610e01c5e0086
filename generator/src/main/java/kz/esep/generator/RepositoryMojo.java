package kz.esep.generator;

import java.io.IOException;
import kz.esep.generator.release.Repository;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugins.annotations.Parameter;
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
}
