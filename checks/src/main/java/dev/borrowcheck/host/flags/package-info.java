/** Error Prone's flags, which mean the same in the javac plugin. */
@NullMarked
package dev.borrowcheck.host.flags;

import org.jspecify.annotations.NullMarked;
