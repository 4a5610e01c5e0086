/** Stage 5: Xerces, the keys and the rules. */
@NullMarked
package kz.esep.core.internal.check;

import org.jspecify.annotations.NullMarked;
