/**
 * Lowers the trees being compiled to bodies, by way of the Checker Framework's control-flow graph.
 */
@NullMarked
package dev.borrowcheck.source;

import org.jspecify.annotations.NullMarked;
