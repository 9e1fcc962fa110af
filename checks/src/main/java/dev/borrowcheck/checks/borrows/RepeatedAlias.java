package dev.borrowcheck.checks.borrows;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.fixes.Remedy;
import dev.borrowcheck.module.Doubt;
import dev.borrowcheck.module.borrows.Refills;
import dev.borrowcheck.module.borrows.Refills.Refill;
import dev.borrowcheck.module.index.Ability;

/** One mutable object is added again after each change, or is cleared after it is added. */
public final class RepeatedAlias extends Check {
  public RepeatedAlias(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return (can(routine, Ability.MUTATES)
            && ((routine.outline().writesElements() && can(routine, Ability.RUNS))
                || program.abilities().mayInsertAgain(routine)))
        || ((can(routine, Ability.INSERTS) || can(routine, Ability.RUNS))
            && can(routine, Ability.CLEARS));
  }

  @Override
  protected void check(Flow flow) {
    for (Refill refill : new Refills(program, flow).all()) {
      Effect insertion = refill.insertion();
      Path object = refill.payload().object();
      String what = names.of(object, flow);
      String message =
          refill.isAddedAgain()
              ? what + " is added again after each change, so all entries are one object"
              : what + " is cleared after it is added, and so is what was added";
      // In a recursive method the insertion shows at the call, but is written in the method itself.
      Origin leaf = insertion.where().leaf();
      boolean isChangedInPassing = !refill.change().where().isDirect() && !object.isFresh();
      report(
              leaf.routine().equals(flow.routine())
                  ? leaf
                  : positions.within(flow, insertion.where()),
              names.subject(object, flow),
              message)
          .inCallee("it is kept", insertion)
          .because("it is changed", refill.change().where().origin())
          .witnessed()
          .needs(flow, insertion)
          .causedBy(refill.change())
          .doubt(Doubt.ROUTE, !insertion.where().isDirect() || isChangedInPassing)
          .doubt(Doubt.INTENT, refill.mayBeGroup())
          .doubt(Doubt.OBJECT, insertion.value().size() > 1)
          // A group that grows, or a node that is marked, is one thing however often it is filed.
          .doubt(
              Doubt.INTENT,
              !insertion.where().isDirect()
                  && (refill.change().action() == Action.ADD
                      || (isChangedInPassing && !types.isMutableData(types.typeOf(object)))))
          .doubt(
              insertion.where().isDirect() ? Doubt.INTENT : Doubt.ROUTE, !refill.payload().isBare())
          .doubt(
              Doubt.CALLER,
              (!refill.payload().isBare()
                      && !positions.isOwnCode(flow, refill.change())
                      && refill.change().field() == null)
                  || refill.isCalleesOwn())
          .remedy(new Remedy.OnePerSlot(flow, insertion, object));
    }
  }
}
