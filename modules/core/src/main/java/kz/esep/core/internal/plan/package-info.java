/** A format indexed for reading, and the options of a run. */
@NullMarked
package kz.esep.core.internal.plan;

import org.jspecify.annotations.NullMarked;
