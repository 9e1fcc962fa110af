/** Turns what a check wants done into edits of the source. */
@NullMarked
package dev.borrowcheck.fixes;

import org.jspecify.annotations.NullMarked;
