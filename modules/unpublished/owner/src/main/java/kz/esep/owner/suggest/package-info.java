/** Learns from real reports what their XSDs lack, and words it as edits of those XSDs. */
@NullMarked
package kz.esep.owner.suggest;

import org.jspecify.annotations.NullMarked;
