package dev.borrowcheck.checks.borrows;

import com.sun.source.tree.Tree;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Hazard;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Borrow;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.fixes.Remedy;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.Evidence;
import dev.borrowcheck.module.borrows.Disturbances;
import dev.borrowcheck.module.borrows.Disturbances.Disturbance;
import java.util.Set;

/** A collection changes while an iterator, loop, stream or view of it is live. */
public final class MutationWhileBorrowed extends Check {
  public MutationWhileBorrowed(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return program.abilities().mayDisturb(routine.outline());
  }

  @Override
  protected void check(Flow flow) {
    Disturbances disturbances = new Disturbances(program, flow);
    for (Disturbance disturbance : disturbances.all()) {
      Effect use = disturbance.use();
      boolean isOwn = use != null || meetHere(flow, disturbance);
      Set<Doubt> doubts =
          isOwn && !isExpected(flow, use != null ? use : disturbance.change())
              ? disturbances.doubtsOnClass(disturbance)
              : null;
      if (doubts != null) {
        // A collection from elsewhere may be tolerant, and a callee's change may be rare.
        boolean isClassUnknown = doubts.contains(Doubt.CLASS);

        report(flow, disturbance, disturbances.mayBeIdle(disturbance.change()))
            .doubt(Doubt.CLASS, isClassUnknown)
            .doubt(Doubt.UNKNOWN_CODE, doubts.contains(Doubt.UNKNOWN_CODE))
            .doubt(
                Doubt.ROUTE,
                isClassUnknown
                    && !positions.isOwnCode(flow, disturbance.change())
                    && !program.calls().alwaysHas(disturbance.change()));
      }
    }
  }

  /** Whether this routine, rather than a callee, brings the iteration and the change together. */
  private boolean meetHere(Flow flow, Disturbance disturbance) {
    return disturbance.start().routine().equals(flow.routine())
        || !positions.within(flow, disturbance.change().where()).routine().equals(flow.routine());
  }

  private Hazard report(Flow flow, Disturbance disturbance, boolean mayBeIdle) {
    Effect change = disturbance.change();
    Effect use = disturbance.use();
    Borrow borrow = disturbance.borrow();
    boolean isRange = borrow != null && borrow.view().madeAs(Trait.RANGE);
    String verb =
        change.action() == Action.PUT
            ? " may be changed"
            : change.action().resizes() ? " is changed" : " is reordered";
    String borrower =
        isRange
            ? "a sublist of it is still in use"
            : borrow != null
                ? "it is being iterated"
                : Names.ofCall(disturbance.start()).replace("next()", "a loop")
                    + " is still working on it";
    Path collection = disturbance.collection();
    Tree iteration = disturbance.start().tree();
    boolean isInCallee = !positions.isOwnCode(flow, change);
    return report(
            flow,
            change,
            names.subject(collection, flow),
            names.of(collection, flow) + verb + " while " + borrower)
        .because("the borrow starts", disturbance.start())
        .inCallee("the change is made", change)
        .because(
            isRange && use != null
                ? new Evidence("the sublist is used again", use.where().origin())
                : null)
        .witnessed()
        .needs(flow, change)
        .causedBy(disturbance.start())
        // The way back is a field that may hold another owner, and a callee's key may be one that
        // is there.
        .doubt(Doubt.ROUTE, !change.object().contains(collection) || (mayBeIdle && isInCallee))
        // A callee that looks up several keys may change what is under another.
        .doubt(Doubt.ROUTE, change.object().name() == null)
        .doubt(Doubt.ROUTE, isInCallee && !program.calls().mustHave(change))
        .doubt(
            Doubt.TESTED,
            borrow != null
                && mayBeIdle
                && isInCallee
                && !new Disturbances(program, flow).expectsAddition(change)
                && !program.calls().alwaysHas(change))
        .remedy(iteration == null ? null : new Remedy.IterateSafely(flow, change, iteration));
  }
}
