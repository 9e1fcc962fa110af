package dev.borrowcheck.checks.borrows;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.borrows.Checkpoints;

/** The part of RepeatedAlias in which an object saves its working data with no copy. */
public final class SharedCheckpoint extends Check {
  public SharedCheckpoint(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return Checkpoints.mayBeIn(routine, program);
  }

  @Override
  protected void check(Flow flow) {
    for (Checkpoints.Checkpoint checkpoint : new Checkpoints(program, flow).all()) {
      report(
              flow,
              checkpoint.save(),
              names.subject(checkpoint.data(), flow),
              names.of(checkpoint.data(), flow)
                  + " is saved with no copy, so what is saved changes along with it")
          .because("it is changed in place", checkpoint.change())
          .because(checkpoint.purpose())
          .contradictory();
    }
  }
}
