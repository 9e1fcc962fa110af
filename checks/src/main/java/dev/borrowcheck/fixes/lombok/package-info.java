/** Fixes for members that Lombok generates, in its own terms. */
@NullMarked
package dev.borrowcheck.fixes.lombok;

import org.jspecify.annotations.NullMarked;
