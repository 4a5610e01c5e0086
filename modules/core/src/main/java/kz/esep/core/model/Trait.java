package kz.esep.core.model;

/** A mark that a schema puts on a type, field or block with {@code e:traits}. */
public enum Trait {
    /** A number that names something: it is never grouped, and a spreadsheet holds it as text. */
    IDENTIFIER,
    /** A decimal that is written without decimals when it is whole. */
    WHOLE_WITHOUT_DECIMALS,
    /** A code whose letters are capitals, so that reports and tables may spell it in any case. */
    UPPER_CASE,
    /** A code that people type in groups, so that spaces in a table's cell mean nothing. */
    GROUPED,
    /** Digits with a check digit, whose leading zeros can be restored when a spreadsheet has dropped them. */
    ZERO_PADDED,
    /** A field that stands at the top of a printed report. */
    HEADLINE,
    /** A block that prints as a table row, together with the blocks inside it. */
    TABLE_ROW,
    /** The repeating block that gives the rows of a document's main table. */
    MAIN_TABLE,
    /**
     * A field or block that leaves its plain name to another: its columns, table and headings get a longer one. Such a
     * block also leaves the main table to the others.
     */
    QUALIFIED,
    /** A document whose tables have all columns under their fields' names, however many fields it has. */
    NARROW,
    /** A document whose tables have the columns that a file uses, under their paths, however few fields it has. */
    WIDE,
    /** A field of an order that names an account, so that the register shows it and a review notes a new one. */
    ACCOUNT,
    /** A field of an order that a firm seldom changes, so that a form starts with its usual value. */
    USUAL
}
