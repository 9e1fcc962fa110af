package dev.borrowcheck.checks.moves;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.lifetimes.SpentObjects;

/** The part of UseAfterMove in which a class's own state says that an object is used up. */
public final class UseOfSpent extends Check {
  public UseOfSpent(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return routine.closesResources()
        || routine.outline().calls().stream()
            .anyMatch(callee -> SpentObjects.mayRelease(callee, program));
  }

  @Override
  protected void check(Flow flow) {
    for (SpentObjects.Refusal found : new SpentObjects(program, flow).all()) {
      Effect spending = found.spending();
      Effect call = found.call();
      if (!isExpected(flow, call)) {
        report(
                flow,
                call,
                names.subject(spending.target(), flow),
                names.of(spending.target(), flow)
                    + " is used up by then, so "
                    + Names.ofCall(call.where().origin())
                    + " throws")
            .at("it is used up", spending)
            .inCallee("that happens", spending)
            .contradictory()
            .needs(flow, spending)
            .causedBy(spending.where().origin());
      }
    }
  }
}
