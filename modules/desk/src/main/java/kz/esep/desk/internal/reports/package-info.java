/** One report of the archive, and the search for one. */
@NullMarked
package kz.esep.desk.internal.reports;

import org.jspecify.annotations.NullMarked;
