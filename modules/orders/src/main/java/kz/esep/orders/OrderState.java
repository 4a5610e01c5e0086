package kz.esep.orders;

import java.util.Locale;
import kz.esep.core.model.Phrase;
import kz.esep.orders.internal.OrderMessages;

/** Where an order stands in its life. Its number stays used in every state. */
public enum OrderState {
    /** It waits for approval, and has no file. */
    WAITING,
    /** An approver has refused it. */
    REJECTED_BY_APPROVER,
    /** Its maker has taken it back while it waited. */
    WITHDRAWN,
    /** It waited until it could no longer be sent. */
    EXPIRED,
    /** It is out, and nobody has said more. */
    ISSUED,
    /** It has left for its receiver. */
    SENT,
    /** Its receiver has accepted it. */
    ACCEPTED,
    /** Its receiver has rejected it, so it can be issued again. */
    REJECTED;

    /** Tells whether the order was let out, whatever its receiver then said. */
    public boolean wasIssued() {
        return stands() || this == REJECTED;
    }

    /** Tells whether the order is out and not rejected. Another order may still have cancelled it. */
    public boolean stands() {
        return this == ISSUED || this == SENT || this == ACCEPTED;
    }

    /** Tells whether the order stands or waits, so that another like it is a duplicate. */
    public boolean isLive() {
        return stands() || this == WAITING;
    }

    /** Returns the state as the ledger and JSON spell it, such as {@code rejected-by-approver}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the state in words for people. */
    public Phrase title() {
        return OrderMessages.get("word." + word());
    }
}
