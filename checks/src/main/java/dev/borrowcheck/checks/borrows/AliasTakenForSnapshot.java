package dev.borrowcheck.checks.borrows;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.borrows.FalseSnapshots;
import dev.borrowcheck.module.index.Ability;

/** The part of RepeatedAlias in which a variable is to keep what its object was before a change. */
public final class AliasTakenForSnapshot extends Check {
  public AliasTakenForSnapshot(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return routine.aliasesData() && can(routine, Ability.REWRITES);
  }

  @Override
  protected void check(Flow flow) {
    for (FalseSnapshots.Snapshot snapshot : new FalseSnapshots(program, flow).all()) {
      Path data = snapshot.change().target();
      report(
              snapshot.taken(),
              names.subject(data, flow),
              "this is no copy of " + names.of(data, flow) + ", so it changes along with it")
          .at("it is changed", snapshot.change())
          .because(
              snapshot.isRecord()
                  ? "it is used as the best so far"
                  : "the two are used as if they could differ",
              snapshot.use())
          .contradictory()
          .needs(flow, snapshot.change())
          .causedBy(snapshot.use());
    }
  }
}
