/** What generated code and Esep's other modules build on. Applications do not need it. */
@NullMarked
package kz.esep.core.spi;

import org.jspecify.annotations.NullMarked;
