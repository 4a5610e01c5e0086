/** The reading side: from bytes to normalised nodes. */
@NullMarked
package kz.esep.core.internal.read;

import org.jspecify.annotations.NullMarked;
