/** What the tests of several modules share. */
@NullMarked
package kz.esep.testkit;

import org.jspecify.annotations.NullMarked;
