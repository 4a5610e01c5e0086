/** Decides whether a build may be published under a version, and talks to the repository. */
@NullMarked
package kz.esep.generator.release;

import org.jspecify.annotations.NullMarked;
