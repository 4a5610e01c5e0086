/** The pipeline: decode, parse, normalise, validate, apply rules. Nothing below this package is API. */
@NullMarked
package kz.esep.core.internal;

import org.jspecify.annotations.NullMarked;
