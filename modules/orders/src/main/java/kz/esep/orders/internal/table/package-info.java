/** Reads tables as people save them. What is ambiguous or already damaged is refused, never guessed. */
@NullMarked
package kz.esep.orders.internal.table;

import org.jspecify.annotations.NullMarked;
