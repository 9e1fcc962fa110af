/** State and its lock. */
@NullMarked
package dev.borrowcheck.checks.guards;

import org.jspecify.annotations.NullMarked;
