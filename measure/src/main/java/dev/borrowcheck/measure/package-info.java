/** Commands that measure the packaged jar. Start them with {@code measure/run}. */
@NullMarked
package dev.borrowcheck.measure;

import org.jspecify.annotations.NullMarked;
