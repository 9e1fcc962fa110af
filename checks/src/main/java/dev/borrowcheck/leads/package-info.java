/** Where a finding is possible at all, judged far more cheaply than by analysing anything. */
@NullMarked
package dev.borrowcheck.leads;

import org.jspecify.annotations.NullMarked;
