/** The Maven goals. They describe each module to the command line, which does the work. */
@NullMarked
package dev.borrowcheck.maven;

import org.jspecify.annotations.NullMarked;
