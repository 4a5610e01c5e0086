/** Compares what two builds of Esep make of the same documents and tables. It names no format. */
@NullMarked
package kz.esep.behaviour;

import org.jspecify.annotations.NullMarked;
