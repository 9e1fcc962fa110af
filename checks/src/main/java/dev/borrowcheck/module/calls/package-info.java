/** The call graph: who calls a method, and what a call through an interface may run. */
@NullMarked
package dev.borrowcheck.module.calls;

import org.jspecify.annotations.NullMarked;
