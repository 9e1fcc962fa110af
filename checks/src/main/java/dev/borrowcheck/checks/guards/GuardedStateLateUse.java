package dev.borrowcheck.checks.guards;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.fixes.Remedy;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.calls.Failures;
import dev.borrowcheck.module.index.Ability;
import dev.borrowcheck.module.locks.Discipline;
import dev.borrowcheck.module.locks.GuardedState;
import dev.borrowcheck.module.locks.LateUses;
import java.util.List;
import java.util.Objects;

/**
 * The half of GuardedStateEscape in which state is used after the unlock, by a later task, or under
 * another lock.
 */
public final class GuardedStateLateUse extends Check {
  private final LateUses lateUses = new LateUses(program);

  public GuardedStateLateUse(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return program.locksets().mayReachGuarded(routine.outline()) && can(routine, Ability.LOCKS);
  }

  @Override
  protected void check(Flow flow) {
    for (LateUses.LateUse late : lateUses.in(flow)) {
      if (late.use().isLocked()) {
        reportOtherLock(flow, late);
      } else {
        reportUnlocked(flow, late);
      }
    }
  }

  private void reportOtherLock(Flow flow, LateUses.LateUse late) {
    GuardedState guarding = late.guarding();
    String what = names.of(late.use().target(), flow);
    report(
            flow,
            late.use(),
            guarding.field().name.toString(),
            what
                + (late.use().action().mutates() ? " is changed" : " is walked")
                + " under another lock than the one that guards it")
        .because(guarding.explain(what, late.change()))
        .because("the other lock is taken", late.hold().taken())
        .contradictoryIf(late.change().effect().action().resizes() && lateUses.hasOnlyGuard(late))
        .doubt(Doubt.TESTED, new Failures(program).survivesChange(late.use()))
        .doubt(Doubt.CALLER, lateUses.isLockedByCallers(flow, late))
        .causedBy(List.of(flow.routine(), guarding.field()));
  }

  private void reportUnlocked(Flow flow, LateUses.LateUse late) {
    GuardedState guarding = late.guarding();
    Effect use = late.use();
    boolean isReplaced = new Discipline(program, guarding).isReplacedArray();
    String what = names.of(use.target(), flow);
    report(
            flow,
            use,
            guarding.field().name.toString(),
            late.isTask()
                ? "a task that runs later uses " + what + " without the lock"
                : what + " is used after its lock is released")
        .because(guarding.explain(what, late.change()))
        .because("it was read under the lock taken", late.hold().taken())
        .witnessed()
        .unwitnessedIf(isReplaced || !guarding.isCertain())
        .doubt(Doubt.CALLER, lateUses.isLockedByCallers(flow, late))
        .doubt(Doubt.OBJECT, isReplaced || lateUses.isSwappedUnlessEmpty(flow, use))
        .needs(flow, use)
        .doubt(Doubt.TESTED, new Failures(program).survivesChange(use))
        .doubt(Doubt.UNKNOWN_CODE, use.action() == Action.ESCAPE)
        .repeatIf(lateUses.isHandedOutBy(late.hold().taken(), flow))
        .causedBy(
            List.of(
                use.target(),
                late.hold().path(),
                Objects.requireNonNullElse(use.object().name(), use.target())))
        .remedy(new Remedy.CopyUnderLock(flow, use, guarding));
  }
}
