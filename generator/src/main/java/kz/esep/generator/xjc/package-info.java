/** The xjc plugin that shapes the generated classes. It runs in xjc's class loader, without the generator's libraries. */
@NullMarked
package kz.esep.generator.xjc;

import org.jspecify.annotations.NullMarked;
