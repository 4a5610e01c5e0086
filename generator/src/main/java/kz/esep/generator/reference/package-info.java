/** The reference of the formats. Each page is written once, as Markdown, and the site is rendered from that. */
@NullMarked
package kz.esep.generator.reference;

import org.jspecify.annotations.NullMarked;
