/** Compiles a rule's XPath test to Java, typed by the schema. */
@NullMarked
package kz.esep.generator.rules;

import org.jspecify.annotations.NullMarked;
