/** What generated code and readers of other sources than XML build on. Applications do not need it. */
@NullMarked
package kz.esep.core.spi;

import org.jspecify.annotations.NullMarked;
