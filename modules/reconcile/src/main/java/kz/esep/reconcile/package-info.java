/** Compares two documents that should agree. Start from {@link kz.esep.reconcile.Reconciler}. */
@NullMarked
package kz.esep.reconcile;

import org.jspecify.annotations.NullMarked;
