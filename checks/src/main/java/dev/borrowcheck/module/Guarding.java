package dev.borrowcheck.module;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Path;

/**
 * The finding that some state is changed in place under a lock.
 *
 * @param holder the path to the value of the guarded field
 * @param change one of the changes
 * @param depth how many levels of elements below the state are changed too
 */
public record Guarding(
    VarSymbol field, Path holder, Guard guard, Basis basis, Use change, int depth) {
  /** Why the lock counts as the guard. */
  public enum Basis {
    /** An annotation names it. */
    DECLARED,
    /** Every change holds it. */
    ALL_WRITERS,
    /** At least two in three of the changing methods hold it. */
    MOST_WRITERS,
    /** Some changes hold it. */
    SOME_WRITERS,
    /** The state is a synchronized wrapper, which locks itself. */
    WRAPPER
  }
}
