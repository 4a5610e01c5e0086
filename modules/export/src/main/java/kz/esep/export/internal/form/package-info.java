/** Reads an official form from a PDF by the labels in its schema. Whatever is not certain is refused. */
@NullMarked
package kz.esep.export.internal.form;

import org.jspecify.annotations.NullMarked;
