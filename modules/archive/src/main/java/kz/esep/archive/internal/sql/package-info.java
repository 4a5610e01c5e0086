/** The two databases. Nothing else knows which one it talks to. */
@NullMarked
package kz.esep.archive.internal.sql;

import org.jspecify.annotations.NullMarked;
