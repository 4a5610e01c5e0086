package kz.esep.orders;

import org.jspecify.annotations.Nullable;

/**
 * What a ledger asks of its user, and allows. The user of a file is its clerk and its administrator.
 *
 * @param login the database login, or the system's user
 * @param clerk whether the login may prepare and import orders
 * @param approver whether it may approve the batches of others
 * @param administrator whether it owns the ledger
 * @param approval whether orders wait for a second person
 * @param movedTo the server whose ledger has taken this file's place, or null
 */
public record LedgerAccess(
        String login,
        boolean clerk,
        boolean approver,
        boolean administrator,
        boolean approval,
        @Nullable String movedTo) {
    /** Tells whether the login may record what has become of an order. */
    public boolean mayRecord() {
        return clerk || approver;
    }
}
