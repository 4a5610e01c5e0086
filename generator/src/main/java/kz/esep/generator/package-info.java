/** The check of the examples. The Maven goals share this package, from a jar of their own. */
@NullMarked
package kz.esep.generator;

import org.jspecify.annotations.NullMarked;
