/** The ledger's file: its format, its rows, and what is derived from them. */
@NullMarked
package kz.esep.orders.internal.ledger;

import org.jspecify.annotations.NullMarked;
