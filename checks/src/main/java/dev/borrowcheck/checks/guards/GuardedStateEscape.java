package dev.borrowcheck.checks.guards;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Hazard;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Path;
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
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.Visibility;
import dev.borrowcheck.module.calls.CallSite;
import dev.borrowcheck.module.index.Ability;
import dev.borrowcheck.module.locks.Discipline;
import dev.borrowcheck.module.locks.GuardedState;
import dev.borrowcheck.module.locks.GuardedState.Basis;
import dev.borrowcheck.module.locks.Leak;
import dev.borrowcheck.module.locks.Leaks;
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
      // Single calls on a synchronized wrapper are safe; its views and iterators are not.
      boolean isWrapperItself =
          leak.guarding().basis() == Basis.WRAPPER
              && !leak.reach().isViewed()
              && leak.state().equals(leak.guarding().holder());
      boolean isLetOut =
          escape.isReturn()
              ? isOffered
              : escape.effect().isLocked()
                  || (isOffered && !types.isInert(routine.getReturnType()));
      if (isLetOut && !isWrapperItself && (isData(leak) || isOwnPart(flow, leak))) {
        report(flow, leaks, leak);
      }
    }
  }

  private boolean isData(Leak leak) {
    return types.isMutableData(types.typeOf(leak.state()));
  }

  /**
   * Any other object is a collaborator, unless the class makes it and takes the lock to hand it
   * out.
   */
  private boolean isOwnPart(Flow flow, Leak leak) {
    return leak.isLocked()
        && (leak.escape().isReturn() || !leak.escape().effect().target().isThis())
        && (leak.state().isDefinite() || leak.reach().isBare())
        && !types.is(leak.guarding().holder(), Trait.THREAD_SAFE)
        && !flow.routine().owner.equals(types.classOf(types.typeOf(leak.state())))
        && program.pointsTo().of(leak.state(), Heap.EMPTY).stream()
            .anyMatch(held -> held.object().isFresh());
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
    boolean isPublished = Visibility.isPublished(routine, program);
    List<CallSite> callers = leak.escape().isReturn() ? program.calls().sites(routine) : List.of();
    Effect use = leaks.unlockedUse(leak, callers);
    Discipline discipline = new Discipline(program, leak.guarding());
    // In a public class, an accessor that neither the package nor anyone else calls is for tests.
    boolean isOpen =
        !leak.escape().isReturn()
            || isDeclared
            || !Visibility.isPublic(routine.owner)
            || (routine.flags() & (Flags.PUBLIC | Flags.PROTECTED)) != 0;
    boolean isUsed = use != null || (isOpen && (isPublished || callers.isEmpty()));
    boolean callersLock =
        use == null
            && !isPublished
            && !callers.isEmpty()
            && callers.stream().allMatch(site -> site.call().isLocked());
    return hazard
        .because(
            use == null
                ? null
                : new Evidence("a caller uses it with no lock", use.where().origin()))
        .witnessedIf(isUsed && (leak.isLocked() || isDeclared))
        // The reader of an array sees at worst an older value.
        .contradictoryIf(
            isUsed
                && (use != null || (routine.flags() & Flags.PUBLIC) != 0)
                && (leak.isLocked()
                    || (!types.typeOf(leak.state()).hasTag(TypeTag.ARRAY)
                        && discipline.isBrokenBy(routine))))
        .doubt(Doubt.OBJECT, discipline.isReplacedArray())
        .doubt(
            Doubt.INTENT,
            basis == Basis.SOME_WRITERS
                || callersLock
                || (!isData(leak) && !(isDeclared && leaks.isPlainPart(leak))))
        .doubt(
            Doubt.OBJECT,
            (!isData(leak) && (isDeclared ? !leak.state().isDefinite() : !leaks.isPlainPart(leak)))
                || (!leak.reach().isBare() && Detachment.mayBeReplaced(flow, leak.state())))
        .doubt(Doubt.UNKNOWN_CODE, !isDeclared && leak.reach().isWithin(leaks::takesLock))
        .doubt(Doubt.ROUTE, leaks.isBuried(leak))
        .doubt(Doubt.CLASS, !isDeclared && program.pointsTo().mayBeHomeMade(leak.state()))
        .repeatIf(leaks.isPassedOn(leak) || isInClone(flow, leak));
  }

  /** What a clone shares with its original is for ShallowCopy to weigh. */
  private static boolean isInClone(Flow flow, Leak leak) {
    return leak.reach()
        .isWithin(holder -> flow.heap().linked(holder, Step.SOURCE).any(Path::isThis));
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
