/** Applies fixes to source text. */
@NullMarked
package dev.borrowcheck.patch;

import org.jspecify.annotations.NullMarked;
