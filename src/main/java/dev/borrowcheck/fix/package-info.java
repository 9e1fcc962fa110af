/** Applies fixes to files. */
@NullMarked
package dev.borrowcheck.fix;

import org.jspecify.annotations.NullMarked;
