/** The checking side: Xerces, the generated rules, and the rules about sending. */
@NullMarked
package kz.esep.core.internal.check;

import org.jspecify.annotations.NullMarked;
