package dev.borrowcheck.fixes;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.module.copies.Copy;
import dev.borrowcheck.module.locks.GuardedState;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What would mend a hazard. A {@code depth} is how many levels of elements must be copied as well
 * as the object itself: 0 for a plain copy, 1 for a list of lists.
 */
public sealed interface Remedy {
  /**
   * Hand out a copy instead of the state.
   *
   * @param effect the return, store or insertion by which it leaves
   * @param reach the state, and the way to it from the value that leaves
   * @param guarding its lock, under which the copy must be made; none if it has none
   */
  record CopyOut(
      Flow flow,
      Effect effect,
      Reach reach,
      VarSymbol field,
      int depth,
      @Nullable GuardedState guarding)
      implements Remedy {}

  /**
   * Take a copy while the lock is held, for an effect that comes after the unlock or in a later
   * task.
   */
  record CopyUnderLock(Flow flow, Effect lateUse, GuardedState guarding) implements Remedy {}

  /** Keep a copy of an argument; {@code store} assigns {@code field}, perhaps within a callee. */
  record CopyIn(Flow flow, Effect store, Path parameter, VarSymbol field, int depth)
      implements Remedy {}

  /**
   * Give a copy its own value for a field.
   *
   * @param objects the depth for each object that is shared by way of the field
   * @param fields the depth for each field that the copy shares, counted from its value
   */
  record Unshare(
      Copy copy, VarSymbol field, Map<Path, Integer> objects, Map<VarSymbol, Integer> fields)
      implements Remedy {}

  /**
   * Override an inherited cloning method so that it gives the copy its own value for a field.
   *
   * @param fields the depth for that field and for the others that need the same override
   */
  record OverrideClone(
      ClassSymbol type, Copy inherited, VarSymbol field, Map<VarSymbol, Integer> fields)
      implements Remedy {}

  /** Override an inherited copy method so that it builds the subclass. */
  record OverrideCopy(ClassSymbol type, Copy inherited) implements Remedy {}

  /** Copy the fields that a copy forgets. */
  record CopyFields(Copy copy, List<VarSymbol> fields) implements Remedy {}

  /** Present a handle to the storage that issued it, or import it. */
  record UseIssuer(Flow flow, Effect redemption, Path handle, Path issuer) implements Remedy {}

  /**
   * Make an object for each slot; {@code effect} is the fill, the {@code nCopies} call or the
   * insertion.
   */
  record OnePerSlot(Flow flow, Effect effect, Path object) implements Remedy {}

  /**
   * Stop a change from disturbing an iteration.
   *
   * @param iteration the iterated expression of a for-each, or the call that iterates or makes the
   *     iterator
   */
  record IterateSafely(Flow flow, Effect change, Tree iteration) implements Remedy {}

  /** Take a key out of the collection that {@code filing} put or found it in, while it changes. */
  record Refile(Flow flow, Effect filing, Effect change, Path key) implements Remedy {}

  /** Use the original instead of the copy that an expression makes. */
  record DropCopy(Flow flow, Tree copy) implements Remedy {}
}
