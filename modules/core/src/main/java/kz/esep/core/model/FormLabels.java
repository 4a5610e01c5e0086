package kz.esep.core.model;

/**
 * The words around a field on an official printed form.
 *
 * @param label the words that lead to the value
 * @param heading the heading of a table that starts with this field
 * @param column the heading of that table's values
 * @param caption a row without a value that stands above this field
 */
public record FormLabels(Text label, Text heading, Text column, Text caption) {}
