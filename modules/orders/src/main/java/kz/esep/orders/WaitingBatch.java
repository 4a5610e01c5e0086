package kz.esep.orders;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import kz.esep.core.Finding;
import org.jspecify.annotations.Nullable;

/**
 * A batch as its approver sees it.
 *
 * @param id its id, from 1
 * @param maker the login that prepared it
 * @param day the day on which it was prepared
 * @param decision the line of the log that has ended its wait, or null
 * @param batch its orders, with the values that their bytes hold
 * @param findings its maker's warnings, allowed duplicates among them, and the errors that forbid an approval. A
 *     finding's line is its order's place in the batch, from 1
 */
public record WaitingBatch(
        long id,
        String maker,
        LocalDate day,
        Instant preparedAt,
        Batch batch,
        List<Finding> findings,
        List<NewAccount> newAccounts,
        @Nullable LogEntry decision) {
    /** Copies the lists. */
    public WaitingBatch {
        findings = List.copyOf(findings);
        newAccounts = List.copyOf(newAccounts);
    }

    /** Tells whether no finding forbids an approval. */
    public boolean isApprovable() {
        return findings.stream().noneMatch(Finding::isError);
    }
}
