/** Replaces a getter by a scoped view, and moves each caller into that scope. */
@NullMarked
package dev.borrowcheck.fixes.views;

import org.jspecify.annotations.NullMarked;
