/** What the generated classes call. */
@NullMarked
package kz.esep.core.internal.generated;

import org.jspecify.annotations.NullMarked;
