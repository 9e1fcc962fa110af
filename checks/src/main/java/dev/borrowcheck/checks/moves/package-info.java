/** Objects that are used past their end. */
@NullMarked
package dev.borrowcheck.checks.moves;

import org.jspecify.annotations.NullMarked;
