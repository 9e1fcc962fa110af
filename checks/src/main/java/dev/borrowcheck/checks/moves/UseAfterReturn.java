package dev.borrowcheck.checks.moves;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.index.Ability;
import dev.borrowcheck.module.lifetimes.Pools;

/** The part of UseAfterMove in which an object is used after its pool has it back. */
public final class UseAfterReturn extends Check {
  public UseAfterReturn(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return can(routine, Ability.INSERTS) && can(routine, Ability.RESIZES);
  }

  @Override
  protected void check(Flow flow) {
    for (Pools.Return found : Pools.in(flow)) {
      report(
              flow,
              found.use(),
              names.subject(found.object(), flow),
              names.of(found.object(), flow)
                  + (found.use().action() == Action.RETURN
                      ? " is returned, though it is"
                      : " is used after it was")
                  + " given back to its pool")
          .at("it is given back", found.giving())
          .inCallee("that happens", found.giving())
          .witnessed()
          // A store that hands out and takes back may be a queue of work.
          .doubt(Doubt.INTENT, true)
          .causedBy(found.giving().where().origin());
    }
  }
}
