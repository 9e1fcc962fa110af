/** The checks, one class each, and the engine that runs them. */
@NullMarked
package dev.borrowcheck.checks;

import org.jspecify.annotations.NullMarked;
