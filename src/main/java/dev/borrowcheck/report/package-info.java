/** Writes findings as text, JSON and SARIF. */
@NullMarked
package dev.borrowcheck.report;

import org.jspecify.annotations.NullMarked;
