// No @NullMarked: it names ElementType.MODULE, which Java 8 lacks. NullAway still checks this code.
/** Ways to lend state without copying it, checked at run time as well as by BorrowCheck. */
package dev.borrowcheck.runtime;
