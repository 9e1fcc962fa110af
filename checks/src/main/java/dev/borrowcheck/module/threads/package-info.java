/** Which routines run on several threads at once. */
@NullMarked
package dev.borrowcheck.module.threads;

import org.jspecify.annotations.NullMarked;
