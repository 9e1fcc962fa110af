/** Keeps each source set's findings between runs, under a key of everything that decides them. */
@NullMarked
package dev.borrowcheck.cache;

import org.jspecify.annotations.NullMarked;
