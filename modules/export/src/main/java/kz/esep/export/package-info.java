/** Converts a document of any format; start from {@link kz.esep.export.Export}. With this jar on the class path, JSON and PDF forms are also accepted as input. */
@NullMarked
package kz.esep.export;

import org.jspecify.annotations.NullMarked;
