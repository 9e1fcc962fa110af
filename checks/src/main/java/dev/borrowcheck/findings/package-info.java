/** What the analysis reports, as plain values that hold on to nothing of the compiler. */
@NullMarked
package dev.borrowcheck.findings;

import org.jspecify.annotations.NullMarked;
