/** Copies, and what they share or lose. */
@NullMarked
package dev.borrowcheck.checks.copies;

import org.jspecify.annotations.NullMarked;
