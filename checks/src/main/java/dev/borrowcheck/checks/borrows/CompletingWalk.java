package dev.borrowcheck.checks.borrows;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.borrows.Completions;
import dev.borrowcheck.module.index.Ability;

/** The part of MutationWhileBorrowed in which a future's stage changes what is being walked. */
public final class CompletingWalk extends Check {
  public CompletingWalk(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return can(routine, Ability.OVERWRITES)
        && (can(routine, Ability.VISITS) || can(routine, Ability.GIVES_ITERATOR));
  }

  @Override
  protected void check(Flow flow) {
    for (Completions.Completion found : new Completions(program, flow).all()) {
      report(
              flow,
              found.completion(),
              names.subject(found.collection(), flow),
              names.of(found.collection(), flow)
                  + " is changed while it is being iterated, by a stage that this runs")
          .because("the stage removes its future", found.change().origin())
          .witnessed()
          // Other code may put futures there that have no such stage.
          .doubt(Doubt.OBJECT, true)
          .causedBy(found.completion().where().leaf());
    }
  }
}
