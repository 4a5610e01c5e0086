/** Helpers that Esep's own modules share. They are no API: any release may change them. */
@NullMarked
package kz.esep.core.support;

import org.jspecify.annotations.NullMarked;
