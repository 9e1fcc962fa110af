package dev.borrowcheck.checks.borrows;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.borrows.Shifts;

/** The part of MutationWhileBorrowed in which a loop counts through a live list that it shrinks. */
public final class ShiftedItems extends Check {
  public ShiftedItems(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return routine.repeatedCalls().stream()
        .anyMatch(callee -> types.is(callee.owner.type, Trait.INDEXED));
  }

  @Override
  protected void check(Flow flow) {
    for (Shifts.Shift shift : new Shifts(types, flow).all()) {
      report(
              flow,
              shift.removal(),
              names.subject(shift.lookup().target(), flow),
              "this takes an item out of "
                  + names.of(shift.lookup().target(), flow)
                  + ", a live list, so the loop skips the next one")
          .comesFrom(shift.lookup().target())
          .at("the loop counts up through it", shift.lookup())
          .contradictory()
          .needs(flow, shift.removal())
          .causedBy(shift.lookup().where().origin());
    }
  }
}
