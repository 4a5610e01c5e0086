/** What a format is, as immutable values. The generator reads them from an XSD and compiles them into each format jar. */
@NullMarked
package kz.esep.core.model;

import org.jspecify.annotations.NullMarked;
