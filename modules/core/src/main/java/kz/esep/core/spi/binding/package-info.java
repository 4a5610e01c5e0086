/** What the generated classes call. */
@NullMarked
package kz.esep.core.spi.binding;

import org.jspecify.annotations.NullMarked;
