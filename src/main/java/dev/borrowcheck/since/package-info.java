/** Tells the findings that a change brought in from those that a git revision already had. */
@NullMarked
package dev.borrowcheck.since;

import org.jspecify.annotations.NullMarked;
