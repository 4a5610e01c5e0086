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
 */
public record Publication(Releases repository, Version version, Map<String, Path> jars, List<SchemaModule> schemas) {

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
        Optional<Gate> gate = gate();
        if (taken) {
            throw new ReleaseRefused(
                    "Version " + version + " exists already, and a release is never replaced. Nothing was published."
                            + gate.map(known -> " This build needs at least " + known.leastVersion() + ".\n\n"
                                            + ChangeNotes.of("Changes", known))
                                    .orElse(""));
        }
        gate.ifPresent(known -> known.check(version));
        return gate.map(known -> ChangeNotes.of("Esep " + version + ": changes", known))
                .orElse("# Esep " + version + "\n\nThis is the first release.\n");
    }

    private Optional<Gate> gate() throws IOException {
        Optional<Version> newest = repository.newestRelease();
        if (newest.isEmpty()) {
            return Optional.empty();
        }
        Released released = repository.fetch(newest.get());
        return Optional.of(new Gate(
                newest.get(),
                SchemaDiff.between(released.schemas(), schemas),
                JavaBreaks.between(released.jars(), jars)));
    }
}
