/** Streams the cells of XLSX and XLS files. It knows nothing of orders. */
@NullMarked
package kz.esep.orders.internal.workbook;

import org.jspecify.annotations.NullMarked;
