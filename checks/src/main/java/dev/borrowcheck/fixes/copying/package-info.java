/** Writes the expression that copies a value, so that the copy behaves like it. */
@NullMarked
package dev.borrowcheck.fixes.copying;

import org.jspecify.annotations.NullMarked;
