/** The command line. */
@NullMarked
package dev.borrowcheck.cli;

import org.jspecify.annotations.NullMarked;
