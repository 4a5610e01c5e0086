/** Measures Esep beside what a user would otherwise run. docs/performance.md has the results. */
@NullMarked
package kz.esep.benchmarks;

import org.jspecify.annotations.NullMarked;
