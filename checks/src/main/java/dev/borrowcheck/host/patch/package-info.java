/** Applies fixes to source text. */
@NullMarked
package dev.borrowcheck.host.patch;

import org.jspecify.annotations.NullMarked;
