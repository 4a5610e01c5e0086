/** Stage 2: from characters to tags. */
@NullMarked
package kz.esep.core.internal.parse;

import org.jspecify.annotations.NullMarked;
