/** The esep command. Its flags and output are its interface; its classes are not. */
@NullMarked
package kz.esep.cli;

import org.jspecify.annotations.NullMarked;
