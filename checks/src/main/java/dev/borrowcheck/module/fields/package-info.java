/** What a field holds, who changes that, and what its class relies on. */
@NullMarked
package dev.borrowcheck.module.fields;

import org.jspecify.annotations.NullMarked;
