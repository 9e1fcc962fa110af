/** What whole classes do with their state: what they change, lock, copy and protect. */
@NullMarked
package dev.borrowcheck.module;

import org.jspecify.annotations.NullMarked;
