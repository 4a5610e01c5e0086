/** Invents documents of a format from its descriptor, for {@code esep schema sample} and for the release gate. */
@NullMarked
package kz.esep.owner.sample;

import org.jspecify.annotations.NullMarked;
