/** Runs javac in this process, and the checks on what it attributed. */
@NullMarked
package dev.borrowcheck.driver;

import org.jspecify.annotations.NullMarked;
