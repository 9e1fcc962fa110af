/** The findings that a project has accepted. */
@NullMarked
package dev.borrowcheck.host.baseline;

import org.jspecify.annotations.NullMarked;
