/** State that a class shares with its callers. */
@NullMarked
package dev.borrowcheck.checks.exposure;

import org.jspecify.annotations.NullMarked;
