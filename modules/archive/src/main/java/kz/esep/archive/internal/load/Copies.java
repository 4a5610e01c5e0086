package kz.esep.archive.internal.load;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import kz.esep.archive.ArchivedReport;
import kz.esep.archive.ArchivedReport.State;
import org.jspecify.annotations.Nullable;

/** Tells whether the archive has a file's content already. */
record Copies(Arrival file, @Nullable LocalDate statedDay, LocalDate today) {
    /** Returns the report that the file is a copy of: one that counts if there is one, and a removed one last. */
    Optional<ArchivedReport> among(List<ArchivedReport> twins) {
        return twins.stream()
                .filter(twin -> twin.state() != State.REMOVED || file.way() != Arrival.Way.NAMED)
                .filter(twin -> !isOfAnotherDay(twin) || standsForThisOne(twin, twins))
                .min(Comparator.comparing(ArchivedReport::state));
    }

    /** Tells whether a person may have expected the file to count for its own day. */
    boolean deservesAWord(ArchivedReport twin) {
        return isOfAnotherDay(twin) && twin.state() != State.REMOVED && (statedDay != null || !isTheSameFile(twin));
    }

    LocalDate day() {
        return requireNonNullElse(statedDay, today);
    }

    private boolean isOfAnotherDay(ArchivedReport twin) {
        return twin.dayAssumed() && !twin.day().equals(day());
    }

    /** An empty report, or a failed transfer, is the same on every day on which it comes, and each is that day's own. */
    private boolean standsForThisOne(ArchivedReport twin, List<ArchivedReport> twins) {
        boolean unreadable =
                twin.covers().isEmpty() && (twin.state() == State.REFUSED || twin.state() == State.REMOVED);
        if (unreadable) {
            return isTheSameFile(twin);
        } else if (statedDay != null) {
            return isTheSameFile(twin) && file.way() != Arrival.Way.NAMED;
        }
        return twin.covers().isEmpty()
                || twin.covers().stream().anyMatch(cover -> !cover.account().isEmpty())
                || !twins.stream().allMatch(this::isOlderThanTheFile);
    }

    private boolean isTheSameFile(ArchivedReport twin) {
        return twin.name().equals(file.name()) && !isOlderThanTheFile(twin);
    }

    private boolean isOlderThanTheFile(ArchivedReport twin) {
        return twin.loadedAt().isBefore(file.modified());
    }
}
