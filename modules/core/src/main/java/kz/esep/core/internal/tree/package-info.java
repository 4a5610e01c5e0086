/** The nodes that pass from the reading side to the checking side. */
@NullMarked
package kz.esep.core.internal.tree;

import org.jspecify.annotations.NullMarked;
