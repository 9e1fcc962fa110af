/** Where objects end, and what still needs them afterwards. */
@NullMarked
package dev.borrowcheck.module.lifetimes;

import org.jspecify.annotations.NullMarked;
