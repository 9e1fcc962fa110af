package dev.borrowcheck.checks.borrows;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.borrows.Checkpoints;
import dev.borrowcheck.module.borrows.Mementos;

/** The part of RepeatedAlias in which an object saves its working data with no copy. */
public final class SharedCheckpoint extends Check {
  public SharedCheckpoint(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return Checkpoints.mayBeIn(routine, program) || Mementos.mayBeIn(routine.outline(), program);
  }

  @Override
  protected void check(Flow flow) {
    new Checkpoints(program, flow).all().forEach(checkpoint -> report(flow, checkpoint));
    new Mementos(program, flow).all().forEach(checkpoint -> report(flow, checkpoint));
  }

  private void report(Flow flow, Checkpoints.Checkpoint checkpoint) {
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
