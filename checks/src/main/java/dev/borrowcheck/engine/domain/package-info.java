/**
 * The vocabulary of the analysis: objects, the paths that reach them, and what code does to them.
 */
@NullMarked
package dev.borrowcheck.engine.domain;

import org.jspecify.annotations.NullMarked;
