/** What the archive knows of each file, and which reports stand. */
@NullMarked
package kz.esep.archive.internal.store;

import org.jspecify.annotations.NullMarked;
