/** Reading, measuring and showing the text that users write. */
@NullMarked
package dev.borrowcheck.text;

import org.jspecify.annotations.NullMarked;
