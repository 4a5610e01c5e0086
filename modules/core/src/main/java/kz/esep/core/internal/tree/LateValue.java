package kz.esep.core.internal.tree;

/**
 * A field that may follow an inner block. Its node has been handed over by then, so only the checking side stores it.
 *
 * @param flagged whether it already has its finding
 */
public record LateValue(ReadNode node, Leaf leaf, String text, boolean flagged) {}
