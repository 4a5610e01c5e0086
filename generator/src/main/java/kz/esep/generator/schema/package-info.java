/** Reads a folder of XSDs into the model, and reports every mistake with its file and line. */
@NullMarked
package kz.esep.generator.schema;

import org.jspecify.annotations.NullMarked;
