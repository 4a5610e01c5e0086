package kz.esep.archive;

/**
 * The rows of one current report that have a text.
 *
 * @param report the report
 * @param rows how many rows of its main table have it
 */
public record SearchHit(ArchivedReport report, long rows) {}
