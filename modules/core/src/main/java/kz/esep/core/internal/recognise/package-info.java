/** Stage 3: from the first tags to a format. */
@NullMarked
package kz.esep.core.internal.recognise;

import org.jspecify.annotations.NullMarked;
