/** Issues orders from tables or objects, so that no number is used twice and no order goes out twice. Start from {@link kz.esep.orders.Issuer}. */
@NullMarked
package kz.esep.orders;

import org.jspecify.annotations.NullMarked;
