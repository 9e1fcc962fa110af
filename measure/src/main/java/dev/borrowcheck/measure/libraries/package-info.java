/** Released libraries as input: their sources and class paths, fetched through Maven. */
@NullMarked
package dev.borrowcheck.measure.libraries;

import org.jspecify.annotations.NullMarked;
