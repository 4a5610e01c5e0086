/** Stage 6, for rows: from checked nodes to tables. */
@NullMarked
package kz.esep.core.internal.table;

import org.jspecify.annotations.NullMarked;
