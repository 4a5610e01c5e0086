/** Dropped documents: their verdicts, tables, pairs and sums. */
@NullMarked
package kz.esep.desk.internal.reports;

import org.jspecify.annotations.NullMarked;
