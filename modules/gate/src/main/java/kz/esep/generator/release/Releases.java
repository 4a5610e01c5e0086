package kz.esep.generator.release;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** What the gate asks of a repository. A repository that cannot be reached throws; it never passes for an empty one. */
public interface Releases {
    /** Returns every version under which the artifact has been published. */
    List<Version> versions(String artifactId) throws IOException;

    /** Returns the newest complete release. */
    Optional<Version> newestRelease() throws IOException;

    Released fetch(Version version) throws IOException;
}
