/** The printed page: one XHTML document that browsers show and the PDF is rendered from. */
@NullMarked
package kz.esep.export.internal.print;

import org.jspecify.annotations.NullMarked;
