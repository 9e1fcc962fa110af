/** Runs the product and other programs, and reads what they print. */
@NullMarked
package dev.borrowcheck.measure.run;

import org.jspecify.annotations.NullMarked;
