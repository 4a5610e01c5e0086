/** What the parts of the archive share. */
@NullMarked
package kz.esep.archive.internal;

import org.jspecify.annotations.NullMarked;
