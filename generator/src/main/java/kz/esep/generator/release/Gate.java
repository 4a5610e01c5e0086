package kz.esep.generator.release;

import java.util.List;
import java.util.stream.Stream;
import kz.esep.generator.diff.Change;
import kz.esep.generator.diff.Impact;
import org.jspecify.annotations.Nullable;

/**
 * The version that a set of changes demands.
 *
 * @param base the release that they are measured from
 * @param schemaChanges the schema diff
 * @param javaBreaks what japicmp found, or null if the jars are not built yet
 */
public record Gate(
        Version base, List<Change> schemaChanges, @Nullable List<Change> javaBreaks) {

    public Gate(Version base, List<Change> schemaChanges) {
        this(base, schemaChanges, null);
    }

    public Version leastVersion() {
        // The diff only predicts a Java break, which a name in the .xjb may avert. Once there are jars, they decide.
        boolean breaksJava = javaBreaks == null ? breaks(Impact.JAVA) : !javaBreaks.isEmpty();
        if (breaksJava || breaks(Impact.WRITERS)) {
            return new Version(base.major() + 1, 0, 0, "");
        }
        return schemaChanges.isEmpty()
                ? new Version(base.major(), base.minor(), base.patch() + 1, "")
                : new Version(base.major(), base.minor() + 1, 0, "");
    }

    List<Change> allChanges() {
        return Stream.concat(schemaChanges.stream(), javaBreaks == null ? Stream.empty() : javaBreaks.stream())
                .toList();
    }

    /** Throws {@link ReleaseRefused} unless the version is high enough. A snapshot promises nothing, so it passes. */
    void check(Version version) {
        if (!version.isSnapshot() && version.compareTo(leastVersion()) < 0) {
            throw new ReleaseRefused("Version " + version
                    + " is refused, and nothing was published. The newest release is " + base
                    + ", and this build needs at least " + leastVersion() + ".\n\n" + ChangeNotes.of("Changes", this));
        }
    }

    private boolean breaks(Impact impact) {
        return schemaChanges.stream().anyMatch(change -> change.impacts().contains(impact));
    }
}
