/**
 * Checks a source set again after an edit, from a ledger of what each file held and what each
 * answer of the analysis depended on. Questions and their answers are kept as 64-bit hashes.
 */
@NullMarked
package dev.borrowcheck.incremental;

import org.jspecify.annotations.NullMarked;
