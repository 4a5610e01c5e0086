/** Findings before they are worded, the words, and the limits on input. */
@NullMarked
package kz.esep.core.internal.finding;

import org.jspecify.annotations.NullMarked;
