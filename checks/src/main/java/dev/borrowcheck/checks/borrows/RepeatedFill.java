package dev.borrowcheck.checks.borrows;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.fixes.Remedy;
import dev.borrowcheck.module.borrows.Fills;
import dev.borrowcheck.module.index.Ability;

/** The half of RepeatedAlias in which one object fills many slots, and is changed through one. */
public final class RepeatedFill extends Check {
  public RepeatedFill(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return can(routine, Ability.REPEATS)
        || routine.repeatsElementWrite()
        || routine.repeatedCalls().stream()
            .anyMatch(callee -> program.abilities().isModelledWith(callee, Ability.INSERTS));
  }

  @Override
  protected void check(Flow flow) {
    for (Fills.Fill fill : new Fills(program).in(flow)) {
      report(
              flow,
              fill.effect(),
              names.subject(fill.object(), flow),
              "every slot gets the same object, so a change to one is a change to all")
          .because("a slot's object is changed", fill.change())
          .witnessed()
          .remedy(new Remedy.OnePerSlot(flow, fill.effect(), fill.object()));
    }
  }
}
