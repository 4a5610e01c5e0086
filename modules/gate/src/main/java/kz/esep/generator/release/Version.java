package kz.esep.generator.release;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A version of the form 1.2.0, with a qualifier such as {@code -rc1} or {@code -SNAPSHOT} if it is not a release. */
public record Version(int major, int minor, int patch, String qualifier) implements Comparable<Version> {
    private static final Pattern FORM =
            Pattern.compile("(0|[1-9]\\d{0,8})\\.(0|[1-9]\\d{0,8})\\.(0|[1-9]\\d{0,8})(-[\\w.-]+)?");

    public static Version parse(String text) {
        return tryParse(text)
                .orElseThrow(() -> new ReleaseRefused("The version must look like 1.2.0, not " + text + "."));
    }

    static Optional<Version> tryParse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        return Optional.of(new Version(
                Integer.parseInt(parts.group(1)),
                Integer.parseInt(parts.group(2)),
                Integer.parseInt(parts.group(3)),
                requireNonNullElse(parts.group(4), "")));
    }

    boolean isRelease() {
        return qualifier.isEmpty();
    }

    boolean isSnapshot() {
        return qualifier.endsWith("-SNAPSHOT");
    }

    /** Compares the numbers alone: a candidate for 2.0.0 may break what 2.0.0 may. */
    @Override
    public int compareTo(Version other) {
        return Comparator.comparingInt(Version::major)
                .thenComparingInt(Version::minor)
                .thenComparingInt(Version::patch)
                .compare(this, other);
    }

    @Override
    public String toString() {
        return major + "." + minor + "." + patch + qualifier;
    }
}
