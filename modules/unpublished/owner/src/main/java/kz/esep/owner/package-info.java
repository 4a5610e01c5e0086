/** The commands for those who own the schemas. They work on a checkout. */
@NullMarked
package kz.esep.owner;

import org.jspecify.annotations.NullMarked;
