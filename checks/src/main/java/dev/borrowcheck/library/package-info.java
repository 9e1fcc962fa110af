/** Reads model files, which describe libraries as data. */
@NullMarked
package dev.borrowcheck.library;

import org.jspecify.annotations.NullMarked;
