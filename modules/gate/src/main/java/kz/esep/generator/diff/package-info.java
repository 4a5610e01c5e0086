/** Compares two resolved models, and says whom each change breaks. */
@NullMarked
package kz.esep.generator.diff;

import org.jspecify.annotations.NullMarked;
