/** The routines that copy objects, and what the copies share with their sources. */
@NullMarked
package dev.borrowcheck.module.copies;

import org.jspecify.annotations.NullMarked;
