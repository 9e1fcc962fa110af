/**
 * Lowers the trees being compiled to bodies, with the help of the Checker Framework's control-flow
 * graph.
 */
@NullMarked
package dev.borrowcheck.engine.source;

import org.jspecify.annotations.NullMarked;
