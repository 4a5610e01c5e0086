/** Does to the schemas all that a build does, in this process and only as far as they have changed. */
@NullMarked
package kz.esep.owner.check;

import org.jspecify.annotations.NullMarked;
