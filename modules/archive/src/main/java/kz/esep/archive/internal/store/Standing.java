package kz.esep.archive.internal.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kz.esep.archive.ArchivedReport;
import kz.esep.archive.Cover;
import org.jspecify.annotations.Nullable;

/** Decides which of the reports of one format and day stand. It needs nothing but their order and what they cover. */
public final class Standing {
    /**
     * A report to decide on.
     *
     * @param arrival its place in the order of arrival, which files that came together share
     * @param chosen whether a person has said that it stands
     */
    record Candidate(long id, List<Cover> covers, long arrival, boolean chosen) {}

    record Verdict(ArchivedReport.State state, @Nullable Long replacedBy) {}

    private Standing() {}

    /** A later report replaces one whose every account it states again. Any other overlap leaves both unclear. */
    static Map<Long, Verdict> of(List<Candidate> reports) {
        Map<Long, Verdict> verdicts = new HashMap<>();
        List<Candidate> standing = new ArrayList<>();
        for (Candidate later : reports.stream()
                .sorted(Comparator.comparingLong(Candidate::arrival).thenComparingLong(Candidate::id))
                .toList()) {
            for (Candidate earlier : List.copyOf(standing)) {
                if (overlap(later.covers(), earlier.covers())
                        && (later.chosen()
                                || (later.arrival() > earlier.arrival()
                                        && notRestated(earlier.covers(), later.covers())
                                                .isEmpty()))) {
                    standing.remove(earlier);
                    verdicts.put(earlier.id(), new Verdict(ArchivedReport.State.REPLACED, later.id()));
                }
            }
            standing.add(later);
        }
        for (Candidate one : standing) {
            boolean unclear = standing.stream()
                    .anyMatch(other -> other.id() != one.id() && overlap(one.covers(), other.covers()));
            verdicts.put(
                    one.id(), new Verdict(unclear ? ArchivedReport.State.UNCLEAR : ArchivedReport.State.CURRENT, null));
        }
        return verdicts;
    }

    /** Tells whether two reports may be about some of the same. */
    public static boolean overlap(List<Cover> some, List<Cover> others) {
        return some.stream()
                .anyMatch(one -> others.stream()
                        .anyMatch(other -> mayBeSame(one.firm(), other.firm())
                                && mayBeSame(one.account(), other.account())
                                && mayBeSame(one.session(), other.session())));
    }

    /** Returns what one report covers and another does not. Where the first names no account, it has none to lose. */
    static List<Cover> notRestated(List<Cover> earlier, List<Cover> later) {
        return earlier.stream()
                .filter(old -> later.stream().noneMatch(now -> includes(now, old)))
                .toList();
    }

    /** Tells whether a cover says all that another does. */
    public static boolean includes(Cover full, Cover part) {
        return (part.firm().isEmpty() || part.firm().equals(full.firm()))
                && (part.account().isEmpty() || part.account().equals(full.account()))
                && (part.session().isEmpty() || part.session().equals(full.session()));
    }

    private static boolean mayBeSame(String one, String other) {
        return one.isEmpty() || other.isEmpty() || one.equals(other);
    }
}
