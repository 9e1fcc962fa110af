/** Which files are checked, and why the others are not. */
@NullMarked
package dev.borrowcheck.host.scope;

import org.jspecify.annotations.NullMarked;
