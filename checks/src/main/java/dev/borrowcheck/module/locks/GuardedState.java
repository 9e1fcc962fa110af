package dev.borrowcheck.module.locks;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.calls.Conditions;
import dev.borrowcheck.module.fields.FieldUse;
import dev.borrowcheck.module.fields.Filling;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The finding that some state is changed in place under a lock.
 *
 * @param holder the path to the value of the guarded field
 * @param changes the changes that show it
 * @param depth how many levels of elements below the state are changed too
 */
public record GuardedState(
    VarSymbol field, Path holder, LockName guard, Basis basis, List<FieldUse> changes, int depth) {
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
    /** A routine takes it to read the field, whatever the writers do. */
    READER,
    /** The state is a synchronized wrapper, which locks itself. */
    WRAPPER
  }

  /** Whether the guard is declared, or held by every writer. */
  public boolean isCertain() {
    return basis == Basis.DECLARED || basis == Basis.ALL_WRITERS;
  }

  /**
   * Whether the state only grows, and only in the course of its class's own work. What is so
   * gathered is mostly complete before it is read.
   */
  public boolean isGathered(Program program) {
    return changes.stream()
        .allMatch(change -> change.effect().action().inserts() && !change.isByMutator(program));
  }

  /** The same, with only the changes that add to the field's own collection or remove from it. */
  GuardedState resizes() {
    return only(change -> change.effect().action().resizes() && change.within().isEmpty());
  }

  /** The same, with only the changes that a view shows. */
  GuardedState seenThroughView() {
    return only(change -> !change.effect().movesCursor());
  }

  private GuardedState only(Predicate<FieldUse> kept) {
    return new GuardedState(
        field, holder, guard, basis, changes.stream().filter(kept).toList(), depth);
  }

  /**
   * A change that can still come once a routine has let the state out, which no flag of theirs
   * rules out.
   */
  public @Nullable FieldUse changeAfter(Flow flow, Effect exit, Program program) {
    for (FieldUse change : changes) {
      // To wipe a secret is meant to reach whoever still holds it.
      boolean wipes = change.effect().action() == Action.FILL && field.type.hasTag(TypeTag.ARRAY);
      if (!fillsOnce(change, program)
          && !wipes
          && !mayMissPlaceholder(change)
          && !Conditions.keepApart(change.effect(), flow, exit.condition())) {
        return change;
      }
    }
    return null;
  }

  /** A caller shows a change too, but only the routine that makes it shows the test around it. */
  private boolean fillsOnce(FieldUse change, Program program) {
    Origin place = change.origin();
    return Filling.fillsOnce(change, program)
        || changes.stream()
            .filter(own -> own.routine().equals(place.routine()) && own.origin().equals(place))
            .anyMatch(own -> Filling.fillsOnce(own, program));
  }

  /** A constant that stands in some slots is only a candidate for a change to what a slot holds. */
  private boolean mayMissPlaceholder(FieldUse change) {
    return field.isStatic()
        && change.within().isEmpty()
        && change.effect().object().any(other -> !other.isDefinite());
  }

  /** Says why the lock counts as the guard, and where one change is. */
  public Evidence explain(String what, FieldUse change) {
    String text =
        switch (basis) {
          case DECLARED -> " is declared guarded by '" + guard + "' and is changed";
          case WRAPPER ->
              " is a synchronized wrapper, which locks only single calls; it is changed";
          case READER -> " is changed";
          case ALL_WRITERS, MOST_WRITERS, SOME_WRITERS -> " is changed under '" + guard + "'";
        };
    return new Evidence(what + text, change.origin());
  }
}
