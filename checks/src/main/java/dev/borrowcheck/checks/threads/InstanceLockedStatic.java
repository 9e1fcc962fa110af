package dev.borrowcheck.checks.threads;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.index.Ability;
import dev.borrowcheck.module.locks.InstanceLocks;
import dev.borrowcheck.module.threads.Containers;
import java.util.Objects;

/**
 * The part of UnsafeThreadShare in which each object takes its own lock for state that all share.
 */
public final class InstanceLockedStatic extends Check {
  public InstanceLockedStatic(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return InstanceLocks.mayBeIn(routine.outline(), types) && can(routine, Ability.LOCKS);
  }

  @Override
  protected void check(Flow flow) {
    for (Effect change : new InstanceLocks(program, flow).changes()) {
      report(
              flow,
              change,
              names.subject(change.target(), flow),
              names.of(change.target(), flow)
                  + " is static, but each object changes it under a lock of its own")
          .because("the lock is taken", change.holds().get(0).taken())
          .contradictory()
          .doubt(
              Doubt.CALLER,
              new Containers(program).isSingleton(flow.routine().enclClass())
                  || program.calls().sites(flow.routine()).stream()
                      .anyMatch(site -> site.call().isLocked()))
          .causedBy(Objects.requireNonNull(change.target().field()));
    }
  }
}
