/** Joins the stages. */
@NullMarked
package kz.esep.core.internal.pipeline;

import org.jspecify.annotations.NullMarked;
