package dev.borrowcheck.checks.borrows;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.borrows.KeptIterators;

/** The part of MutationWhileBorrowed in which an iterator lives in a field. */
public final class KeptIterator extends Check {
  public KeptIterator(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return routine.outline().assigned().stream().anyMatch(field -> types.isIterator(field.type));
  }

  @Override
  protected void check(Flow flow) {
    for (KeptIterators.Kept kept : new KeptIterators(program).in(flow)) {
      String name = kept.collection().name.toString();
      report(
              flow,
              kept.store(),
              name,
              "this keeps an iterator over '" + name + "', which the next change to that breaks")
          .because("'" + name + "' is changed", kept.change().origin())
          .because("the iterator is used again", kept.step().origin())
          .contradictory()
          .causedBy(kept.collection());
    }
  }
}
