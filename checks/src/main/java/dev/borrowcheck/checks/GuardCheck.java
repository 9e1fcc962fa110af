package dev.borrowcheck.checks;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.flow.Detachment;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.findings.Rule;
import dev.borrowcheck.module.Guarding;
import dev.borrowcheck.module.LockLeads;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the two halves of GuardedStateEscape have in common. */
abstract class GuardCheck extends Check {
  GuardCheck(Setup setup) {
    super(Rule.GUARDED_STATE_ESCAPE, setup);
  }

  @Override
  final boolean concerns(Routine routine) {
    MethodSymbol symbol = routine.symbol();
    if (Routines.constructs(symbol) || Routines.isLambda(symbol)) {
      return false;
    }
    LockLeads locks = program.lockLeads();
    // Most findings are in the few routines that lock, so those get the benefit of the doubt.
    return (locks.locks(routine.outline())
            && passesObjects(symbol)
            && locks.mayGuardAnything(symbol))
        || (locks.mayReachGuarded(symbol) && mayLetOut(routine));
  }

  private boolean passesObjects(MethodSymbol method) {
    return !types.isInert(method.getReturnType())
        || !method.type.getParameterTypes().stream().allMatch(types::isInert);
  }

  /** Whether a routine that gets at guarded state may hold this half's kind of finding. */
  abstract boolean mayLetOut(Routine routine);

  final boolean isOwnState(Path state) {
    return !state.isRoot()
        && (state.root().kind() == Root.Kind.THIS || state.root().kind() == Root.Kind.STATICS)
        && !types.isInert(state);
  }

  /** How the state is guarded, unless the routine has taken it out of the guarded field. */
  final @Nullable Guarding guarding(Flow flow, Effect effect, Path state) {
    Guarding guarding = program.guards().of(state, flow.routine().enclClass());
    return guarding == null || Detachment.isDetached(flow, effect, state) ? null : guarding;
  }

  final boolean isHeld(Guarding guarding, List<Hold> holds, Flow flow) {
    return program
        .lockNames()
        .held(holds, guarding.holder(), flow.routine())
        .contains(guarding.guard());
  }

  static Hazard explain(Hazard hazard, Guarding guarding, String what) {
    Origin change = guarding.change().origin();
    return switch (guarding.basis()) {
      case DECLARED ->
          hazard.because(
              what + " is declared guarded by '" + guarding.guard() + "' and is changed", change);
      case WRAPPER ->
          hazard.because(
              what
                  + " is a synchronized wrapper, which callers cannot lock to iterate; it is changed",
              change);
      case ALL_WRITERS, MOST_WRITERS, SOME_WRITERS ->
          hazard.because(what + " is changed under '" + guarding.guard() + "'", change);
    };
  }
}
