/** Reads, validates and writes documents. Start from a {@link kz.esep.core.Format}, or from {@link kz.esep.core.Formats} when the format is not known. */
@NullMarked
package kz.esep.core;

import org.jspecify.annotations.NullMarked;
