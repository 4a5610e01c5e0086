/** How orders are numbered, recorded and written. Nothing below this package is API. */
@NullMarked
package kz.esep.orders.internal;

import org.jspecify.annotations.NullMarked;
