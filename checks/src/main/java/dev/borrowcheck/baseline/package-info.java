/** The findings that a project has accepted. */
@NullMarked
package dev.borrowcheck.baseline;

import org.jspecify.annotations.NullMarked;
