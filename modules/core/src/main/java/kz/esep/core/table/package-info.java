/**
 * A document as tables: their columns, and typed rows that know their line in the file. Start at
 * {@link kz.esep.core.Formats#tables}. A <i>record</i> is the outermost block or a repeating one, together with the
 * blocks that stand once in it.
 */
@NullMarked
package kz.esep.core.table;

import org.jspecify.annotations.NullMarked;
