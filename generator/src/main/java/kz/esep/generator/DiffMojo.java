package kz.esep.generator;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import javax.inject.Inject;
import kz.esep.generator.diff.Change;
import kz.esep.generator.diff.SchemaDiff;
import kz.esep.generator.release.ChangeNotes;
import kz.esep.generator.release.Gate;
import kz.esep.generator.release.Repository;
import kz.esep.generator.release.Version;
import kz.esep.generator.schema.SchemaModule;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/** Prints how the schemas differ from those of a release, and whom each change breaks. */
@Mojo(name = "diff", defaultPhase = LifecyclePhase.COMPILE, threadSafe = true)
public final class DiffMojo extends RepositoryMojo {
    /** The release to compare with. The default is the newest in the repository. */
    @Parameter(property = "esep.against")
    @Nullable
    String against;

    @Inject
    DiffMojo(RepositorySystem system) {
        super(system);
    }

    @Override
    @SuppressWarnings("SystemOut") // The report is the goal's result, so it must survive --quiet.
    void run() throws IOException {
        Repository releases = openRepository();
        Optional<Version> base = against == null ? releases.newestRelease() : Optional.of(Version.parse(against));
        if (base.isEmpty()) {
            System.out.println("There is no release in " + repository + " to compare with.");
            return;
        }
        List<Change> changes =
                SchemaDiff.between(releases.fetch(base.get()).schemas(), SchemaModule.readAll(schemas()));
        var gate = new Gate(base.get(), changes);
        System.out.println(ChangeNotes.of("Schema changes", gate) + "\nThe schemas need at least version "
                + gate.leastVersion() + ".");
    }
}
