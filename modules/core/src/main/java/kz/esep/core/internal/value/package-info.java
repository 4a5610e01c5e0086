/** Turns the spellings of a value into its one canonical text. */
@NullMarked
package kz.esep.core.internal.value;

import org.jspecify.annotations.NullMarked;
