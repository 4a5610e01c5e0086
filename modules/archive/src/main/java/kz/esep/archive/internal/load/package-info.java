/** From a file to its rows. */
@NullMarked
package kz.esep.archive.internal.load;

import org.jspecify.annotations.NullMarked;
