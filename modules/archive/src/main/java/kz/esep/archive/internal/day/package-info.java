/** What the reports of one day say together. */
@NullMarked
package kz.esep.archive.internal.day;

import org.jspecify.annotations.NullMarked;
