package dev.borrowcheck.checks.guards;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.calls.Failures;
import dev.borrowcheck.module.locks.GuardedState;
import dev.borrowcheck.module.locks.UnlockedWalks;

/** The part of GuardedStateEscape in which an iterator or a stream is never under the lock. */
public final class UnlockedWalk extends Check {
  public UnlockedWalk(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return UnlockedWalks.mayBeIn(routine.outline(), program);
  }

  @Override
  protected void check(Flow flow) {
    UnlockedWalks walks = new UnlockedWalks(program, flow);
    for (UnlockedWalks.Walk walk : walks.all()) {
      GuardedState guarding = walk.guarding();
      String what = names.of(walk.step().target(), flow);
      report(
              flow,
              walk.step(),
              guarding.field().name.toString(),
              what + " is walked without the lock that guards it")
          .because(guarding.explain(what, walk.change()))
          .contradictoryIf(walks.breaksRule(walk) && !walks.mayRelyOnCallers())
          .doubt(
              Doubt.TESTED,
              walks.knowsOfLock(walk) || new Failures(program).survivesChange(walk.step()))
          // Whoever closes an object is mostly the last to use it.
          .doubt(Doubt.CALLER, program.contract(flow.routine()).closes())
          .causedBy(guarding.field());
    }
  }
}
