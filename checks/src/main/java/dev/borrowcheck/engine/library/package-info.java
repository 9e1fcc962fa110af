/** Reads model files, which describe libraries as data. */
@NullMarked
package dev.borrowcheck.engine.library;

import org.jspecify.annotations.NullMarked;
