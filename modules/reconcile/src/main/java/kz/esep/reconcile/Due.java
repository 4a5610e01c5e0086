package kz.esep.reconcile;

import java.math.BigDecimal;

/**
 * One amount that a report asks of a member, or promises.
 *
 * @param section what kind of amount it is. Those of different sections are never added up
 * @param action what is to be done with it
 * @param firm the firm's code, or empty if the report names none
 * @param account the account by which the report's identity goes, or empty
 * @param subAccount the cash or depository account within it, or empty
 * @param unit the currency, or the security's code and ISIN; empty if the report names no currency
 * @param cash whether the amount is money, and not a number of securities
 * @param about the fund that a contribution is for, or the security that income is on, or empty
 * @param deadline the ISO date, with or without a time, by which it is due; empty for the report's own day
 * @param amount more than zero
 */
public record Due(
        Due.Section section,
        Due.Action action,
        String firm,
        String account,
        String subAccount,
        String unit,
        boolean cash,
        String about,
        String deadline,
        BigDecimal amount) {
    /** The kinds of amounts, the most urgent first. */
    public enum Section {
        /** Collateral to add, from MRC. */
        MARGIN_CALL,
        /** What a clearing fund must be restored with. */
        CONTRIBUTION,
        /** The nets of a session, from TNT. */
        SETTLEMENT,
        /** Income to pass on or receive, from RFN. */
        INCOME,
        /** The nets of the coming days, from TNF. */
        COMING
    }

    /** What is to be done with an amount. */
    public enum Action {
        /** Cash is to be paid. */
        PAY,
        /** Securities are to be delivered. */
        DELIVER,
        /** Cash or securities will arrive. */
        RECEIVE
    }

    /** Returns the amount, which is negative if it leaves the member. */
    public BigDecimal signedAmount() {
        return action == Action.RECEIVE ? amount : amount.negate();
    }
}
