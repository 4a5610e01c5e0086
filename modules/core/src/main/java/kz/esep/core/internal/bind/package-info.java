/** Between nodes and the generated classes. JAXB is loaded only from here, so validating never pays for it. */
@NullMarked
package kz.esep.core.internal.bind;

import org.jspecify.annotations.NullMarked;
