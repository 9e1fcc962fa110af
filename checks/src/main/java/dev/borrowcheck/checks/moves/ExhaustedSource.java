package dev.borrowcheck.checks.moves;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.index.Ability;
import dev.borrowcheck.module.lifetimes.Exhaustions;

/** The part of UseAfterMove in which a stream or an iterator is read again after its end. */
public final class ExhaustedSource extends Check {
  public ExhaustedSource(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return can(routine, Ability.DRAINS)
        || calls(routine, Ability.GIVES_ITERATOR)
        || routine.outline().calls().stream()
            .anyMatch(callee -> types.isIterator(callee.owner.type));
  }

  @Override
  protected void check(Flow flow) {
    for (Exhaustions.Exhaustion found : new Exhaustions(program, flow).all()) {
      if (!isExpected(flow, found.read())) {
        report(
                flow,
                found.read(),
                names.subject(found.source(), flow),
                names.of(found.source(), flow) + " has been read to its end, so this gets nothing")
            .at("its end is reached", found.end())
            .contradictory();
      }
    }
  }
}
