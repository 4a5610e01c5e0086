/** The desk's temporary folder, and the work that takes longer than a page should. */
@NullMarked
package kz.esep.desk.internal.work;

import org.jspecify.annotations.NullMarked;
