/** Whether findings and fixes are right on real code. */
@NullMarked
package dev.borrowcheck.measure.accuracy;

import org.jspecify.annotations.NullMarked;
