/** From a form or table, through the review, into the ledger. */
@NullMarked
package kz.esep.desk.internal.orders;

import org.jspecify.annotations.NullMarked;
