/** The writers and readers behind the export. Nothing below this package is API. */
@NullMarked
package kz.esep.export.internal;

import org.jspecify.annotations.NullMarked;
