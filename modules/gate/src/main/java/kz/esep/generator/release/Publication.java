package kz.esep.generator.release;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kz.esep.generator.diff.SchemaDiff;
import kz.esep.generator.schema.SchemaModule;

/**
 * A build that asks to be published.
 *
 * @param jars its main jars by artifact id
 * @param results runs it beside a release
 */
public record Publication(
        Releases repository,
        Version version,
        Map<String, Path> jars,
        List<SchemaModule> schemas,
        Publication.Results results,
        Acceptances accepted) {

    /** Finds the results of a release that the build does not give. */
    public interface Results {
        List<Behaviour.Shift> since(Version release, List<SchemaModule> itsSchemas) throws IOException;
    }

    /** Creates a publication that is judged by its schemas and signatures alone. */
    public Publication(Releases repository, Version version, Map<String, Path> jars, List<SchemaModule> schemas) {
        this(repository, version, jars, schemas, (release, itsSchemas) -> List.of(), Acceptances.NONE);
    }

    /** Returns the change notes, or throws {@link ReleaseRefused}. It only reads from the repository. */
    public String approve() throws IOException {
        return approve(false);
    }

    /** Like {@link #approve()}, given whether the repository holds a file of this version, listed or not. */
    public String approve(boolean holdsAFile) throws IOException {
        boolean taken = holdsAFile && !version.isSnapshot();
        // Every jar is asked for, since an upload that broke off may have left some without the BOM.
        for (String artifactId : jars.keySet()) {
            taken |= !version.isSnapshot() && repository.versions(artifactId).contains(version);
        }
        Optional<Version> newest = repository.newestRelease();
        Optional<Gate> gate = newest.isEmpty() ? Optional.empty() : Optional.of(against(newest.get()));
        if (taken) {
            throw new ReleaseRefused(
                    "Version " + version + " exists already, and a release is never replaced. Nothing was published."
                            + gate.map(known -> " This build needs at least " + known.leastVersion() + ".\n\n"
                                            + ChangeNotes.of("Changes", known) + ChangeNotes.advice(known))
                                    .orElse(""));
        }
        gate.ifPresent(known -> known.check(version));
        return gate.map(known -> ChangeNotes.of("Esep " + version + ": changes", known))
                .orElse("# Esep " + version + "\n\nThis is the first release.\n");
    }

    /** Compares the build with a release. */
    public Gate against(Version release) throws IOException {
        Released released = repository.fetch(release);
        return new Gate(
                release,
                SchemaDiff.between(released.schemas(), schemas),
                JavaBreaks.between(released.jars(), jars),
                results.since(release, released.schemas()),
                accepted);
    }
}
