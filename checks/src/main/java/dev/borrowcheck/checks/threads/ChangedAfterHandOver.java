package dev.borrowcheck.checks.threads;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.index.Ability;
import dev.borrowcheck.module.threads.HandOvers;

/** The part of UnsafeThreadShare in which an object is changed after a queue or a future has it. */
public final class ChangedAfterHandOver extends Check {
  public ChangedAfterHandOver(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return can(routine, Ability.MUTATES)
        && (can(routine, Ability.HANDS_OVER)
            || routine.outline().calls().stream()
                .anyMatch(callee -> HandOvers.mayPassOn(callee, types)));
  }

  @Override
  protected void check(Flow flow) {
    for (HandOvers.HandOver found : new HandOvers(program, flow).all()) {
      report(
              flow,
              found.change(),
              names.subject(found.object(), flow),
              names.of(found.object(), flow)
                  + " is changed with no lock, after it was handed to another thread")
          .because("it is handed over", found.insertion().where().leaf())
          .inCallee("the change is made", found.change())
          .witnessed()
          .needs(flow, found.insertion())
          .needs(flow, found.change())
          .causedBy(found.insertion().where().origin());
    }
  }
}
