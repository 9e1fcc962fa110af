/**
 * What the whole module shows, worked out on demand from the index and the flows of its routines.
 */
@NullMarked
package dev.borrowcheck.module;

import org.jspecify.annotations.NullMarked;
