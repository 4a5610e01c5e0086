/** The tables and views that follow from the schemas. */
@NullMarked
package kz.esep.archive.internal.tables;

import org.jspecify.annotations.NullMarked;
