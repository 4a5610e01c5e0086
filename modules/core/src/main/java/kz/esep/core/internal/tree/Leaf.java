package kz.esep.core.internal.tree;

/** A field that is an element, where the file has it. */
public record Leaf(int field, int line, int column) {}
