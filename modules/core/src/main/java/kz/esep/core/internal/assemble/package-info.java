/** Stage 4: from tags to nodes with normalised values. */
@NullMarked
package kz.esep.core.internal.assemble;

import org.jspecify.annotations.NullMarked;
