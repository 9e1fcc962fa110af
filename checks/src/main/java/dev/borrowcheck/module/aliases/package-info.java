/** Where a reference goes in the module, and who would notice if it were a copy. */
@NullMarked
package dev.borrowcheck.module.aliases;

import org.jspecify.annotations.NullMarked;
