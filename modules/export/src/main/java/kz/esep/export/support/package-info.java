/** How values and totals are shown, which the desk shares. It is no API: any release may change it. */
@NullMarked
package kz.esep.export.support;

import org.jspecify.annotations.NullMarked;
