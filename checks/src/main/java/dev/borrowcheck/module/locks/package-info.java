/** Locksets: which lock guards which state. */
@NullMarked
package dev.borrowcheck.module.locks;

import org.jspecify.annotations.NullMarked;
