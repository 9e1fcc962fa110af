package dev.borrowcheck.checks.threads;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.index.Ability;
import dev.borrowcheck.module.locks.CallerLocks;
import dev.borrowcheck.module.locks.ReadLockedChanges;
import java.util.List;

/** The part of UnsafeThreadShare in which a collection is changed under a read lock. */
public final class ReadLockedChange extends Check {
  public ReadLockedChange(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return program.locksets().mayReachGuarded(routine.outline()) && can(routine, Ability.LOCKS);
  }

  @Override
  protected void check(Flow flow) {
    ReadLockedChanges changes = new ReadLockedChanges(program, flow);
    for (ReadLockedChanges.Change change : changes.all()) {
      Effect effect = change.effect();
      Origin taken = change.hold().taken();
      // A callee that takes the lock and makes the change has the finding itself.
      if (taken != null && taken.routine().equals(flow.routine())) {
        report(
                flow,
                effect,
                change.guarding().field().name.toString(),
                names.of(effect.target(), flow)
                    + (effect.action() == Action.TOUCH ? " is reordered by a read" : " is changed")
                    + " under a read lock, which other threads can hold at the same time")
            .because("the read lock is taken", taken)
            .inCallee("the change is made", effect)
            .contradictory()
            .needs(flow, effect)
            .doubt(Doubt.CALLER, new CallerLocks(program).areHeldByAll(flow.routine()))
            .causedBy(List.of(taken, change.guarding().field()));
      }
    }
  }
}
