/** Handles and the storage that issued them. */
@NullMarked
package dev.borrowcheck.checks.handles;

import org.jspecify.annotations.NullMarked;
