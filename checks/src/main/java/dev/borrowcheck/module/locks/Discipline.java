package dev.borrowcheck.module.locks;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.fields.FieldUse;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells a lock that a class keeps to for some state from one that it holds there by the way. */
public final class Discipline {
  private final Program program;
  private final GuardedState state;

  public Discipline(Program program, GuardedState state) {
    this.program = program;
    this.state = state;
  }

  /** Whether a method that lets the state out with no lock breaks a rule of its own class. */
  public boolean isBrokenBy(MethodSymbol accessor) {
    return switch (state.basis()) {
      case DECLARED -> true;
      case READER -> false;
      // What only the class itself adds to, on however many threads, is mostly read once complete.
      case WRAPPER -> state.changes().stream().anyMatch(this::canComeAtAnyTime);
      case ALL_WRITERS, MOST_WRITERS, SOME_WRITERS ->
          isLockedOnPurpose() && isKeptByOthers(accessor);
    };
  }

  private boolean canComeAtAnyTime(FieldUse change) {
    return !change.effect().action().inserts()
        || !change.effect().where().leaf().routine().isPrivate();
  }

  /** Whether a routine takes the lock and names the field, and does not just call what does. */
  private boolean isLockedOnPurpose() {
    List<MethodSymbol> naming = program.index().mentioning(state.field());
    return state.changes().stream().anyMatch(change -> naming.contains(change.routine()))
        || state.changes().stream()
            .flatMap(change -> change.effect().holds().stream())
            .map(Hold::taken)
            .anyMatch(taken -> taken != null && naming.contains(taken.routine()))
        || state.changes().stream().map(FieldUse::routine).distinct().count() > 1;
  }

  /** Whether most of the class's other methods that use the state hold the lock. */
  private boolean isKeptByOthers(MethodSymbol accessor) {
    Set<MethodSymbol> locked = new HashSet<>();
    Set<MethodSymbol> unlocked = new HashSet<>();
    for (FieldUse use : program.facts(state.field()).uses()) {
      MethodSymbol routine = use.routine();
      if (use.effect().action().accesses()
          && !use.isConstruction()
          && !use.effect().where().passesThrough(accessor)
          && !isThroughAccessor(routine, accessor)) {
        if (program.lockNames().held(use).contains(state.guard())) {
          locked.add(routine);
        } else if (!program.locksets().mayRelyOnCaller(use)) {
          unlocked.add(routine);
        }
      }
    }
    return locked.size() > unlocked.size();
  }

  /** What a caller does with the accessor's result is the harm, and no habit of the class. */
  private boolean isThroughAccessor(MethodSymbol routine, MethodSymbol accessor) {
    Outline outline = program.outline(routine);
    return outline != null
        && !routine.owner.equals(accessor.owner)
        && outline.calls().contains(accessor)
        && !outline.fields().contains(state.field());
  }

  /**
   * Whether the state is an array that its class replaces. Then what is written under the lock is
   * mostly the next array, or slots past those that a reader was told of.
   */
  public boolean isReplacedArray() {
    return state.basis() != GuardedState.Basis.DECLARED
        && state.field().type.hasTag(TypeTag.ARRAY)
        && !program.facts(state.field()).isFixed();
  }

  /** Whether a public method hands out the lock, so that callers can take it themselves. */
  public boolean offersLock() {
    Step lock = state.guard().step();
    VarSymbol field = lock == null ? null : lock.field();
    return field != null
        && !field.equals(state.field())
        && !program.facts(field).getters().isEmpty();
  }
}
