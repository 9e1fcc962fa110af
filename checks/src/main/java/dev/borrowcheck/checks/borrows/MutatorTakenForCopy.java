package dev.borrowcheck.checks.borrows;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Hazard;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.borrows.SelfReturns;
import dev.borrowcheck.module.index.Ability;

/**
 * The part of RepeatedAlias in which the result of a call that changes and returns its receiver, or
 * a scratch buffer, is taken for another object than that one, or than the result of a second such
 * call.
 */
public final class MutatorTakenForCopy extends Check {

  private final SelfReturns selfReturns = new SelfReturns(program);

  public MutatorTakenForCopy(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return routine.outline().calls().stream()
            .anyMatch(
                callee ->
                    selfReturns.mayReturnItself(callee) || selfReturns.mayReturnScratch(callee))
        && can(routine, Ability.MUTATES);
  }

  @Override
  protected void check(Flow flow) {
    for (SelfReturns.Mistake mistake : selfReturns.in(flow)) {
      if (mistake.earlier() != null) {
        report(flow, mistake.call(), "both results are one object")
            .at("the first result is kept", mistake.earlier())
            .because("and is used after the second change", mistake.use());
      } else {
        report(flow, mistake.call(), "the result is no other object")
            .because("the two are used as if they could differ", mistake.use());
      }
    }
  }

  private Hazard report(Flow flow, Effect call, String consequence) {
    Path result = flow.resultAt(call.at()).get(0);
    return report(
            flow,
            call,
            names.subject(result, flow),
            Names.ofCall(call.where().origin())
                + " changes and returns "
                + names.of(result, flow)
                + " itself, so "
                + consequence)
        .contradictory();
  }
}
