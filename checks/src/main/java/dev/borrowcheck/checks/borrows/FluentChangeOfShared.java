package dev.borrowcheck.checks.borrows;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.borrows.FluentChanges;
import dev.borrowcheck.module.borrows.SelfReturns;
import dev.borrowcheck.module.index.Ability;

/**
 * The part of ReadOnlyMutation in which a fluent mutator is taken to leave a shared object as it
 * is.
 */
public final class FluentChangeOfShared extends Check {
  private final SelfReturns selfReturns = new SelfReturns(program);

  public FluentChangeOfShared(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return routine.outline().calls().stream().anyMatch(selfReturns::mayReturnItself)
        && can(routine, Ability.MUTATES);
  }

  @Override
  protected void check(Flow flow) {
    for (Effect change : new FluentChanges(program, flow).all()) {
      report(
              flow,
              change,
              names.subject(change.target(), flow),
              Names.of(change.where().leaf().routine())
                  + " changes "
                  + names.of(change.target(), flow)
                  + " itself, and gives no new object")
          .inCallee("the change is made", change)
          .contradictory()
          .needs(flow, change);
    }
  }
}
