/** Finds where in the source an alias arises, under which lock, and who relies on it. */
@NullMarked
package dev.borrowcheck.fixes.aliases;

import org.jspecify.annotations.NullMarked;
