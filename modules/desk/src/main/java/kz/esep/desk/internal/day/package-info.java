/** The first page: one day of the archive. */
@NullMarked
package kz.esep.desk.internal.day;

import org.jspecify.annotations.NullMarked;
