package kz.esep.desk.internal.web;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import kz.esep.core.Finding;
import kz.esep.orders.OrderFindings;

/** The findings of one rule and severity. A page shows every group, so a flood of one rule cannot hide another. */
public record FindingGroup(List<Finding> findings) {
    /** Returns the errors, then the repeats, then the other warnings. */
    public static List<FindingGroup> of(List<Finding> findings) {
        return findings.stream().collect(groupingBy(FindingGroup::id, LinkedHashMap::new, toList())).values().stream()
                .map(FindingGroup::new)
                .sorted(Comparator.comparing(
                                (FindingGroup group) -> !group.first().isError())
                        .thenComparing(group -> !group.isOfRepeats()))
                .toList();
    }

    public Finding first() {
        return findings.get(0);
    }

    public String id() {
        return id(first());
    }

    /** Tells whether the group is unfolded: because it matters, or because the reader is leafing through it. */
    public boolean isOpen(Page page) {
        return first().isError() || isOfRepeats() || !page.parameter(id()).isEmpty();
    }

    public Paging paging(Page page) {
        return Paging.of(page, id(), findings.size());
    }

    /** Repeats are never split into pages, since one tick answers them all. */
    public List<Finding> shownOn(Page page) {
        return isOfRepeats() ? findings : paging(page).of(findings);
    }

    private boolean isOfRepeats() {
        return OrderFindings.isAboutARepeat(first());
    }

    private static String id(Finding finding) {
        return finding.severity().label() + "-" + finding.rule();
    }
}
