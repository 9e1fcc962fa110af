/** The checks as a plugin for a user's own Error Prone. */
@NullMarked
package dev.borrowcheck.errorprone;

import org.jspecify.annotations.NullMarked;
