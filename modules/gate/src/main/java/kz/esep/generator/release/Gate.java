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
 * @param shifts the results that old inputs no longer give
 * @param accepted what a person has judged
 */
public record Gate(
        Version base,
        List<Change> schemaChanges,
        @Nullable List<Change> javaBreaks,
        List<Behaviour.Shift> shifts,
        Acceptances accepted) {

    public Gate(Version base, List<Change> schemaChanges) {
        this(base, schemaChanges, null);
    }

    public Gate(Version base, List<Change> schemaChanges, @Nullable List<Change> javaBreaks) {
        this(base, schemaChanges, javaBreaks, List.of(), Acceptances.NONE);
    }

    public Version leastVersion() {
        return open().isEmpty() ? leastOnceAccepted() : new Version(base.major() + 1, 0, 0, "");
    }

    /** Returns the version that would do if every change that can be accepted were. */
    Version leastOnceAccepted() {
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
        return Stream.of(
                        schemaChanges.stream(),
                        Stream.ofNullable(javaBreaks).flatMap(List::stream),
                        shifts.stream().map(Behaviour.Shift::change))
                .flatMap(changes -> changes)
                .toList();
    }

    /** Returns the changes that nobody has judged. */
    List<Change> open() {
        return allChanges().stream()
                .filter(change ->
                        change.needsAcceptance() && accepted.reasonFor(change).isEmpty())
                .toList();
    }

    /** Throws {@link ReleaseRefused} unless the version is high enough. A snapshot promises nothing, so it passes. */
    void check(Version version) {
        if (!version.isSnapshot() && version.compareTo(leastVersion()) < 0) {
            throw new ReleaseRefused("Version " + version
                    + " is refused, and nothing was published. The newest release is " + base
                    + ", and this build needs at least " + leastVersion() + ".\n\n" + ChangeNotes.of("Changes", this)
                    + ChangeNotes.advice(this));
        }
    }

    private boolean breaks(Impact impact) {
        return schemaChanges.stream().anyMatch(change -> change.impacts().contains(impact));
    }
}
