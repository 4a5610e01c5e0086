package kz.esep.orders;

/**
 * An order that a stopped run recorded, without recording that its file is out.
 *
 * @param inPlace whether its file lies where it was to be written. If not, the sending system may have taken it
 */
public record Unfinished(LedgerEntry entry, boolean inPlace) {}
