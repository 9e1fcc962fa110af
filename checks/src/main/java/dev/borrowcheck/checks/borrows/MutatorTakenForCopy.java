package dev.borrowcheck.checks.borrows;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Slots;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.index.Ability;

/**
 * The part of RepeatedAlias in which the results of two calls that change and return one object are
 * kept apart.
 */
public final class MutatorTakenForCopy extends Check {
  public MutatorTakenForCopy(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return can(routine, Ability.MUTATES)
        && routine.outline().calls().stream()
            .anyMatch(
                callee ->
                    !callee.isStatic()
                        && callee.owner.equals(callee.getReturnType().tsym)
                        && !types.isInert(callee.owner.type)
                        && !program.library().describes(callee.enclClass()));
  }

  @Override
  protected void check(Flow flow) {
    for (Effect first : flow.effects(Action.CALL)) {
      int kept = keptIn(flow, first);
      Effect second =
          kept == Slots.NONE
              ? null
              : flow.routes()
                  .next(
                      first,
                      call ->
                          call.action() == Action.CALL
                              && call.object().isSameAs(first.object())
                              && isOnSameVariable(flow, first, call)
                              && keptIn(flow, call) != Slots.NONE
                              && keptIn(flow, call) != kept,
                      Routes.renewing(first.object())
                          .or(at -> at > first.at() + 1 && assigns(flow, at, kept)));
      Effect use =
          second == null
              ? null
              : flow.routes()
                  .next(
                      second,
                      call -> call.action() == Action.CALL && uses(flow, call.at(), kept),
                      at -> assigns(flow, at, kept));
      if (second != null && use != null) {
        report(
                flow,
                second,
                names.subject(first.target(), flow),
                Names.ofCall(second.where().origin())
                    + " changes and returns "
                    + names.of(first.target(), flow)
                    + " itself, so both results are one object")
            .because("the first result is kept", first.where().origin())
            .because("and is used after the second change", use.where().origin())
            .contradictory();
      }
    }
  }

  /**
   * The variable that gets the result of a call which changes its receiver and returns it, if that
   * is another one.
   */
  private int keptIn(Flow flow, Effect call) {
    Instruction.Call made = flow.callAt(call.at());
    boolean returnsSelf =
        made != null
            && call.isExact()
            && flow.resultAt(call.at()).isSameAs(call.object())
            && !program.library().describes(made.method().enclClass())
            && made.method().owner.equals(made.method().getReturnType().tsym)
            && flow.firstAt(
                    call.at(),
                    change ->
                        change.action().mutates() && change.target().startsWith(call.target()))
                != null;
    return made != null
            && returnsSelf
            && flow.body().instruction(call.at() + 1) instanceof Instruction.Move move
            && move.value() == made.result()
            && move.result() != made.receiver()
        ? move.result()
        : Slots.NONE;
  }

  private static boolean isOnSameVariable(Flow flow, Effect first, Effect second) {
    return flow.body().instruction(first.at()) instanceof Instruction.Call one
        && flow.body().instruction(second.at()) instanceof Instruction.Call other
        && one.receiver() == other.receiver();
  }

  private static boolean assigns(Flow flow, int at, int variable) {
    return flow.body().instruction(at) instanceof Instruction.Move move
        && move.result() == variable;
  }

  private static boolean uses(Flow flow, int at, int variable) {
    Instruction.Call call = flow.callAt(at);
    return call != null && (call.receiver() == variable || call.arguments().contains(variable));
  }
}
