/** One owner changes what another still depends on. */
@NullMarked
package dev.borrowcheck.checks.borrows;

import org.jspecify.annotations.NullMarked;
