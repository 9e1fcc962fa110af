/** Reads a source file and writes code that fits into it. */
@NullMarked
package dev.borrowcheck.fixes.editing;

import org.jspecify.annotations.NullMarked;
