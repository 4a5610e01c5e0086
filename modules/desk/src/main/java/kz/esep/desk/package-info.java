/** Esep as one local page in the browser. Start from {@link kz.esep.desk.Desk}. */
@NullMarked
package kz.esep.desk;

import org.jspecify.annotations.NullMarked;
