/** An addition to Maven's compiler plugin that makes the linters quicker. */
@NullMarked
package kz.esep.lint;

import org.jspecify.annotations.NullMarked;
