/** State that several threads reach. */
@NullMarked
package dev.borrowcheck.checks.threads;

import org.jspecify.annotations.NullMarked;
