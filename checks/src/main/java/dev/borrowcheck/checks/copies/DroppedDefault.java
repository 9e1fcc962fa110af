package dev.borrowcheck.checks.copies;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.copies.StandIns;

/** The part of LostUpdate in which a map's missing value is stood in for, and never put there. */
public final class DroppedDefault extends Check {
  public DroppedDefault(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return StandIns.mayBeIn(routine, program);
  }

  @Override
  protected void check(Flow flow) {
    for (StandIns.StandIn standIn : new StandIns(program, flow).dropped()) {
      Effect addition = standIn.addition();
      report(
              flow,
              addition,
              names.subject(standIn.map(), flow),
              "for a key that "
                  + names.of(standIn.map(), flow)
                  + " lacks, this adds to a new collection, which is then dropped")
          .comesFrom(addition.target())
          .contradictory()
          .causedBy(addition.target());
    }
  }
}
