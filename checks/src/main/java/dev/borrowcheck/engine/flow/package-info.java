/** The one forward alias analysis, and what it finds out about a body. */
@NullMarked
package dev.borrowcheck.engine.flow;

import org.jspecify.annotations.NullMarked;
