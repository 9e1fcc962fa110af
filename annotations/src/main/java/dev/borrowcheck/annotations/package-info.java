// No @NullMarked: it names ElementType.MODULE, which Java 8 lacks. NullAway still checks this code.
/** Ownership contracts that BorrowCheck holds a body, its callers and its overrides to. */
package dev.borrowcheck.annotations;
