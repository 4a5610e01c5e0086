/** Every report in a database, with its bytes, and the day that follows from them. Start at {@link kz.esep.archive.Archive}. */
@NullMarked
package kz.esep.archive;

import org.jspecify.annotations.NullMarked;
