/** What all pages share: who is let in, forms, words and rendering. */
@NullMarked
package kz.esep.desk.internal.web;

import org.jspecify.annotations.NullMarked;
