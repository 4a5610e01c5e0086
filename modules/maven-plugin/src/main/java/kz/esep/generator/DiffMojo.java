package kz.esep.generator;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.inject.Inject;
import kz.esep.generator.diff.SchemaDiff;
import kz.esep.generator.release.Acceptances;
import kz.esep.generator.release.ChangeNotes;
import kz.esep.generator.release.Gate;
import kz.esep.generator.release.Publication;
import kz.esep.generator.release.Repository;
import kz.esep.generator.release.Version;
import kz.esep.generator.schema.SchemaModule;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/** Prints how the build differs from a release, and whom each change breaks. Without jars it sees only the schemas. */
@Mojo(
        name = "diff",
        defaultPhase = LifecyclePhase.COMPILE,
        requiresDependencyResolution = ResolutionScope.TEST,
        threadSafe = true)
public final class DiffMojo extends RepositoryMojo {
    /** The default, which a fresh checkout lacks. */
    private static final String OWN_REPOSITORY = ".repository";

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
        // Only a release makes a folder, so one that was named and is not there is mistyped or out of reach.
        Path missing = releases.missingFolder().orElse(null);
        if (missing != null
                && !missing.normalize()
                        .equals(root.toPath().resolve(OWN_REPOSITORY).normalize())) {
            throw new IOException("Cannot reach the repository " + repository + ": there is no such folder.");
        }
        Optional<Version> base = against == null ? releases.newestRelease() : Optional.of(Version.parse(against));
        if (base.isEmpty()) {
            System.out.println("There is no release in " + repository + " to compare with.");
            return;
        }
        Publication built = publication(releases).orElse(null);
        Gate gate = built != null
                ? built.against(base.get())
                : new Gate(
                        base.get(),
                        SchemaDiff.between(releases.fetch(base.get()).schemas(), SchemaModule.readAll(schemas())),
                        null,
                        List.of(),
                        Acceptances.in(schemas()));
        System.out.println(ChangeNotes.of("Schema changes", gate) + ChangeNotes.advice(gate)
                + (built == null ? "\nResults were not compared, since no jars were built." : "")
                + "\nThe schemas need at least version " + gate.leastVersion() + ".");
    }
}
