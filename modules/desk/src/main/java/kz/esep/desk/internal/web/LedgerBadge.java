package kz.esep.desk.internal.web;

import org.jspecify.annotations.Nullable;

/**
 * What the header says of a shared ledger.
 *
 * @param login the login in use, or empty if there is none to show
 * @param waiting how many batches wait, or null if the ledger asks for no approval or cannot be reached
 */
public record LedgerBadge(
        String login, boolean needsLogin, @Nullable Integer waiting) {
    public static final LedgerBadge NONE = new LedgerBadge("", false, null);
}
