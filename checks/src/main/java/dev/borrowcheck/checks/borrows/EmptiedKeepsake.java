package dev.borrowcheck.checks.borrows;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.borrows.Keepsakes;
import dev.borrowcheck.module.index.Ability;

/** The part of MutationWhileBorrowed in which an alias or a view is taken for a snapshot. */
public final class EmptiedKeepsake extends Check {
  public EmptiedKeepsake(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return can(routine, Ability.CLEARS);
  }

  @Override
  protected void check(Flow flow) {
    for (Keepsakes.Keepsake keepsake : new Keepsakes(program, flow).all()) {
      Effect clear = keepsake.clear();
      report(
              flow,
              keepsake.use(),
              names.subject(clear.target(), flow),
              names.of(clear.target(), flow)
                  + " has been cleared, and with it the variable that was to keep its contents")
          .because("the variable gets no copy", keepsake.taken())
          .at("it is cleared", clear)
          .contradictory()
          .needs(flow, clear);
    }
  }
}
