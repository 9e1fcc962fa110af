/** The vocabulary of the analysis: paths, values, conditions, heaps, effects and summaries. */
@NullMarked
package dev.borrowcheck.engine.domain;

import org.jspecify.annotations.NullMarked;
