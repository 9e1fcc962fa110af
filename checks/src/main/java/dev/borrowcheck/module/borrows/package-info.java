/** What disturbs an iteration, and what a collection relies on in its keys. */
@NullMarked
package dev.borrowcheck.module.borrows;

import org.jspecify.annotations.NullMarked;
