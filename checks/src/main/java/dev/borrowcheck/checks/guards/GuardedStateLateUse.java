package dev.borrowcheck.checks.guards;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Hold;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Timing;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Tasks;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.fixes.Remedy;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.Visibility;
import dev.borrowcheck.module.calls.CallSite;
import dev.borrowcheck.module.fields.FieldUse;
import dev.borrowcheck.module.index.Ability;
import dev.borrowcheck.module.locks.Discipline;
import dev.borrowcheck.module.locks.GuardedState;
import dev.borrowcheck.module.locks.GuardedState.Basis;
import dev.borrowcheck.module.locks.Leaks;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The half of GuardedStateEscape in which state is used after the unlock, by a later task, or under
 * another lock.
 */
public final class GuardedStateLateUse extends Check {
  public GuardedStateLateUse(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return program.locksets().mayReachGuarded(routine.outline()) && can(routine, Ability.LOCKS);
  }

  @Override
  protected void check(Flow flow) {
    Leaks leaks = new Leaks(program, flow);
    for (Effect use :
        Routines.constructs(flow.routine()) || Routines.isLambda(flow.routine())
            ? List.<Effect>of()
            : flow.effects()) {
      boolean isTask =
          use.timing() == Timing.LATER
              || use.timing() == Timing.CONCURRENT
              || use.timing() == Timing.STAGE;
      List<Hold> taken =
          isTask && use.object().takenUnder().isEmpty()
              ? locksAround(flow, use)
              : use.object().takenUnder();
      boolean mayBeUnguarded =
          use.isLocked()
              ? walks(use)
              : !taken.isEmpty() && (use.action().accesses() || use.action() == Action.ESCAPE);
      GuardedState guarding =
          mayBeUnguarded && types.isMutableData(types.typeOf(use.target()))
              ? leaks.guarding(use, use.target())
              : null;
      FieldUse change = guarding == null ? null : guarding.changeAfter(flow, use);
      if (guarding == null
          || change == null
          || (guarding.basis() != Basis.ALL_WRITERS && guarding.basis() != Basis.DECLARED)
          || leaks.isHeld(guarding, use.holds())
          || (!isTask && isLockedByCallers(flow))) {
        continue;
      }
      String what = names.of(use.target(), flow);
      String subject = guarding.field().name.toString();
      if (use.isLocked()) {
        report(
                flow,
                use,
                subject,
                what + " is walked under another lock than the one that guards it")
            .because(guarding.explain(what, change))
            .because("the other lock is taken", use.holds().get(0).taken())
            .contradictoryIf(
                change.effect().action().resizes()
                    && change.effect().holds().stream()
                        .allMatch(hold -> leaks.isHeld(guarding, List.of(hold))))
            .causedBy(List.of(flow.routine(), guarding.field()));
      } else if (leaks.isHeld(guarding, taken)
          && !(isTask && new Tasks(flow, use.at()).waitsAt(use.at()))
          && !(isTask && isHandedOver(flow, use, guarding))
          && !isLeftToItsClass(flow, use)) {
        boolean isReplaced = new Discipline(program, guarding).isReplacedArray();
        report(
                flow,
                use,
                subject,
                isTask
                    ? "a task that runs later uses " + what + " without the lock"
                    : what + " is used after its lock is released")
            .because(guarding.explain(what, change))
            .because("it was read under the lock taken", taken.get(0).taken())
            .witnessed()
            .unwitnessedIf(isReplaced)
            .doubt(Doubt.OBJECT, isReplaced)
            .needs(flow, use)
            .doubt(Doubt.UNKNOWN_CODE, use.action() == Action.ESCAPE)
            .repeatIf(isHandedOutBy(taken.get(0).taken(), flow))
            .causedBy(
                List.of(
                    use.target(),
                    taken.get(0).path(),
                    Objects.requireNonNullElse(use.object().name(), use.target())))
            .remedy(new Remedy.CopyUnderLock(flow, use, guarding));
      }
    }
  }

  /**
   * An accessor that takes the lock and lets the state out gets the finding, for all its callers.
   */
  private boolean isHandedOutBy(@Nullable Origin locking, Flow flow) {
    MethodSymbol accessor = locking == null ? null : locking.routine();
    return accessor != null
        && !accessor.equals(flow.routine())
        && !Routines.isLambda(accessor)
        && !types.isInert(accessor.getReturnType())
        && program.index().contains(accessor.enclClass())
        && Visibility.isOutward(accessor, program);
  }

  /** Whether the routine itself goes through a collection, by way of a view. */
  private static boolean walks(Effect use) {
    return use.action() == Action.READ
        && use.isNow()
        && !use.views().isEmpty()
        && use.where().isDirect()
        && use.holds().stream().allMatch(hold -> !hold.path().isUnknown());
  }

  /** As in {@code submit(batch); batch = new Batch();}, which leaves the task the only owner. */
  private static boolean isHandedOver(Flow flow, Effect task, GuardedState guarding) {
    return flow.storesTo(Step.field(guarding.field())).stream()
        .anyMatch(
            store ->
                store.at() >= task.at() && store.isLocked() && store.value().all(Path::isFresh));
  }

  /** A part that takes a lock of its own answers for what it does with its fields. */
  private boolean isLeftToItsClass(Flow flow, Effect use) {
    VarSymbol field = use.target().field();
    MethodSymbol user = use.where().leaf().routine();
    return field != null
        && user.owner.equals(field.owner)
        && !user.owner.equals(flow.routine().owner)
        && !use.target().parent().isThis()
        && program.members(user).usesLocks();
  }

  private boolean isLockedByCallers(Flow flow) {
    List<CallSite> sites =
        (flow.routine().flags() & (Flags.PUBLIC | Flags.PROTECTED)) == 0
            ? program.calls().sites(flow.routine())
            : List.of();
    return !sites.isEmpty()
        && sites.stream().allMatch(site -> site.call().isLocked() || site.caller().isPrivate());
  }

  /** The locks held by the instruction that hands a task on. */
  private static List<Hold> locksAround(Flow flow, Effect task) {
    Effect handOver = flow.firstAt(task.at(), Effect::isNow);
    return handOver == null ? List.of() : handOver.holds();
  }
}
