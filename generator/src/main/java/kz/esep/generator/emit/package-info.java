/** Turns the model into the sources and resources of a format jar. */
@NullMarked
package kz.esep.generator.emit;

import org.jspecify.annotations.NullMarked;
