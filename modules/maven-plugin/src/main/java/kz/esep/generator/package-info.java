/** The Maven goals. Each only wires Maven's settings to a class that does the work. */
@NullMarked
package kz.esep.generator;

import org.jspecify.annotations.NullMarked;
