package dev.borrowcheck.checks.guards;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Hazard;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Detachment;
import dev.borrowcheck.engine.flow.Escape;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.fixes.Remedy;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.Visibility;
import dev.borrowcheck.module.index.Ability;
import dev.borrowcheck.module.locks.Discipline;
import dev.borrowcheck.module.locks.GuardedState;
import dev.borrowcheck.module.locks.GuardedState.Basis;
import dev.borrowcheck.module.locks.Leak;
import dev.borrowcheck.module.locks.Leaks;
import dev.borrowcheck.module.locks.Recipients;
import java.util.List;

/** Lock-guarded mutable state, or a live view or part of it, leaves its lock. */
public final class GuardedStateEscape extends Check {
  public GuardedStateEscape(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    MethodSymbol method = routine.symbol();
    return program.locksets().mayReachGuarded(routine.outline())
        && (!types.isInert(method.getReturnType())
            ? !method.isPrivate()
            : can(routine, Ability.LOCKS) && can(routine, Ability.KEEPS));
  }

  @Override
  protected void check(Flow flow) {
    MethodSymbol routine = flow.routine();
    if (Routines.constructs(routine) || Routines.isLambda(routine)) {
      return;
    }
    boolean isOffered =
        Visibility.isOutward(routine, program) && !Annotations.FOR_TESTING.isOn(routine);
    Leaks leaks = new Leaks(program, flow);
    for (Leak leak : leaks.all()) {
      Escape escape = leak.escape();
      // Single calls on a synchronized wrapper are safe; its views and iterators are not. A routine
      // that locks it only to hand it out expects more than single calls.
      boolean isWrapperItself =
          leak.guarding().basis() == Basis.WRAPPER
              && (!leak.isLocked()
                  || flow.firstOn(leak.state(), use -> use.action().mutates()) != null)
              && !leak.reach().isViewed()
              && leak.state().equals(leak.guarding().holder());
      boolean isLetOut =
          escape.isReturn()
              ? isOffered
              : escape.effect().isLocked()
                  || (isOffered && !types.isInert(routine.getReturnType()));
      if (isLetOut && !isWrapperItself && (leaks.isData(leak) || leaks.isOwnPart(leak))) {
        report(flow, leaks, leak);
      }
    }
  }

  private void report(Flow flow, Leaks leaks, Leak leak) {
    Reach reach = leak.reach();
    GuardedState guarding = leak.guarding();
    Effect exit = leak.escape().effect();
    String what = names.of(leak.state(), flow);
    String message =
        Names.of(flow.routine())
            + " "
            + leak.escape().verb()
            + " "
            + describe(flow, leak, what)
            + (leak.escape().isReturn()
                ? ", which callers then use without the lock"
                : " where it can be used without the lock");
    Hazard hazard =
        report(flow, exit, guarding.field().name.toString(), message)
            .because(guarding.explain(what, leak.change()));
    Trace view = reach.isViewed() ? reach.outermostView().object().root().made() : null;
    if (view != null) {
      hazard.because(Names.ofCall(view.leaf()).replace("()", "") + " is a view, not a copy", null);
    } else if (reach.isPast(Step::isContent) && !leak.state().isDefinite()) {
      hazard.because("the copy around it is shallow", null);
    }
    weigh(hazard, flow, leaks, leak)
        .siteOf(List.of(flow.routine(), guarding.field()))
        .remedy(
            new Remedy.CopyOut(flow, exit, reach, guarding.field(), guarding.depth(), guarding));
  }

  /**
   * A method that takes the lock to hand out what others change under it is all the witness that
   * any caller needs.
   */
  private Hazard weigh(Hazard hazard, Flow flow, Leaks leaks, Leak leak) {
    MethodSymbol routine = flow.routine();
    Basis basis = leak.guarding().basis();
    boolean isDeclared = basis == Basis.DECLARED;
    Recipients recipients = Recipients.of(program, routine, leak);
    Effect use = recipients.unlockedUse();
    boolean isAwaited = !isDeclared && leaks.isAwaited(leak);
    Discipline discipline = new Discipline(program, leak.guarding());
    return hazard
        .at("a caller uses it with no lock", use)
        .witnessedIf(recipients.isUsed() && (leak.isLocked() || isDeclared))
        // The reader of an array sees at worst an older value.
        .contradictoryIf(
            recipients.isUsed()
                && (use != null || (routine.flags() & Flags.PUBLIC) != 0)
                && (leak.isLocked()
                    || (!types.typeOf(leak.state()).hasTag(TypeTag.ARRAY)
                        && discipline.isBrokenBy(routine))))
        .doubt(
            Doubt.CALLER,
            !strict
                && !isDeclared
                && !leak.isLocked()
                && !leak.reach().isViewed()
                && leak.guarding().isGathered(program)
                && (use == null || use.action() == Action.RETURN))
        .unwitnessedIf(isAwaited)
        .doubt(Doubt.TESTED, isAwaited)
        .doubt(Doubt.OBJECT, discipline.isReplacedArray())
        .doubt(
            Doubt.INTENT,
            basis == Basis.SOME_WRITERS
                || recipients.allLock()
                || (use == null && !isDeclared && !leak.isLocked() && discipline.offersLock())
                || (!leaks.isData(leak) && !(isDeclared && leaks.isPlainPart(leak))))
        .doubt(
            Doubt.OBJECT,
            (!leaks.isData(leak)
                    && (isDeclared ? !leak.state().isDefinite() : !leaks.isPlainPart(leak)))
                || (!leak.reach().isBare() && Detachment.mayBeReplaced(flow, leak.state())))
        .doubt(Doubt.UNKNOWN_CODE, !isDeclared && leak.reach().isWithin(leaks::takesLock))
        .doubt(Doubt.ROUTE, leaks.isBuried(leak))
        // Whoever is given a collaborator may well take its lock, or never use it.
        .doubt(Doubt.CALLER, !isDeclared && !leaks.isData(leak) && !leak.escape().isReturn())
        .doubt(Doubt.CLASS, !isDeclared && program.pointsTo().mayBeHomeMade(leak.state()))
        .repeatIf(leaks.isPassedOn(leak) || leaks.isInClone(leak));
  }

  private String describe(Flow flow, Leak leak, String what) {
    Reach reach = leak.reach();
    if (!leak.state().equals(reach.object())) {
      return names.of(reach.object(), flow) + ", a live view of " + what;
    }
    String kind =
        reach.isViewedAs(Trait.ITERATOR)
            ? "an iterator over "
            : reach.isViewedAs(Trait.LAZY)
                ? "a lazy stream of "
                : reach.isViewed() ? "a live view of " : "";
    return (reach.isBare() ? "" : "an object that holds ") + kind + what;
  }
}
