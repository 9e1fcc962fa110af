/** What the ways in that run inside javac have in common. */
@NullMarked
package dev.borrowcheck.host.javac;

import org.jspecify.annotations.NullMarked;
