/** Stage 1: from bytes to characters. */
@NullMarked
package kz.esep.core.internal.decode;

import org.jspecify.annotations.NullMarked;
