/** What the analysis costs, and whether it survives large input. */
@NullMarked
package dev.borrowcheck.measure.speed;

import org.jspecify.annotations.NullMarked;
