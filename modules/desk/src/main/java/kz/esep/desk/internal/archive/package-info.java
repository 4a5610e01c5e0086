/** The desk's way into the archive: loading, deciding, and knowing what is up to date. */
@NullMarked
package kz.esep.desk.internal.archive;

import org.jspecify.annotations.NullMarked;
