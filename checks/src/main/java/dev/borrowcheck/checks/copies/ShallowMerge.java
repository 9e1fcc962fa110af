package dev.borrowcheck.checks.copies;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.flow.Detachment;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.copies.Merges;

/** The part of ShallowCopy in which a merge changes the inner collections of its sources. */
public final class ShallowMerge extends Check {
  public ShallowMerge(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return calls(routine, Action.PUT);
  }

  @Override
  protected void check(Flow flow) {
    for (Merges.Merge merge : Merges.in(flow, types)) {
      Effect adoption = merge.adoption();
      if (positions.isOwnCode(flow, adoption)) {
        report(
                flow,
                adoption,
                names.subject(merge.inner(), flow),
                names.of(adoption.target(), flow)
                    + " takes "
                    + names.of(merge.inner(), flow)
                    + " with no copy, so a later merge changes its source")
            .because("others are added to it", merge.addition().where().leaf())
            .contradictory()
            .doubt(
                Doubt.INTENT,
                Detachment.isDetached(flow, adoption, merge.inner())
                    // A combiner is given two partial results, and returns one of them.
                    || (adoption.target().isParameter()
                        && flow.result().contains(adoption.target())))
            .causedBy(merge.addition().where().leaf());
      }
    }
  }
}
