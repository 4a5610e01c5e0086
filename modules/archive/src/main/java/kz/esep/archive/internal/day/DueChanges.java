package kz.esep.archive.internal.day;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kz.esep.archive.Remark;
import kz.esep.reconcile.Due;

/** Compares two lists of dues. */
final class DueChanges {
    private DueChanges() {}

    /** Pairs what is owed on the same account in the same unit, and leaves out what is equal. */
    static List<Remark.Change> between(List<Due> before, List<Due> after) {
        List<Due> gone = new ArrayList<>(before);
        List<Due> fresh = new ArrayList<>(after);
        before.stream().filter(fresh::remove).forEach(gone::remove);
        List<Remark.Change> changes = new ArrayList<>();
        for (Due old : gone) {
            Optional<Due> now = fresh.stream()
                    .filter(due -> subject(due).equals(subject(old)))
                    .findFirst();
            now.ifPresent(fresh::remove);
            changes.add(new Remark.Change(old, now.orElse(null)));
        }
        fresh.forEach(due -> changes.add(new Remark.Change(null, due)));
        return changes;
    }

    private static List<String> subject(Due due) {
        return List.of(due.firm(), due.account(), due.subAccount(), due.unit(), due.about(), due.deadline());
    }
}
