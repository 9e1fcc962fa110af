package dev.borrowcheck.checks.moves;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Timing;
import dev.borrowcheck.engine.flow.Escape;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.engine.summaries.Contract;
import dev.borrowcheck.module.lifetimes.Endings;
import java.util.LinkedHashSet;
import java.util.Set;

/** A value outlives the call that it was borrowed from. */
public final class BorrowEscape extends Check {
  public BorrowEscape(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return promises(routine, Annotations.BORROWED)
        || program.library().callback(routine.symbol()) != null;
  }

  @Override
  protected void check(Flow flow) {
    Endings endings = new Endings(program, flow);
    Set<Path> borrowed = borrowedParameters(flow);
    borrowed.addAll(endings.endedByCaller(Action.RELEASE));
    for (Escape escape : Escape.from(flow)) {
      for (Reach reach : escape.reaches()) {

        if (borrowed.contains(reach.object())
            && !(escape.isReturn()
                && program.contractOf(flow.routine()).says(Annotations.BORROWED))) {
          reportLoan(
              flow, escape.effect(), reach.object(), escape.isReturn() ? "returned" : "kept");
        }
      }
    }
    for (Effect effect : flow.effects()) {
      boolean isTask = effect.timing() == Timing.CONCURRENT || effect.timing() == Timing.STAGE;
      if (borrowed.contains(effect.target())
          && (effect.action() == Action.MOVE || (isTask && !endings.isAwaited(effect)))) {
        reportLoan(
            flow,
            effect,
            effect.target(),
            isTask ? "used by a task that may outlive the call" : "given away");
      }
    }
  }

  private Set<Path> borrowedParameters(Flow flow) {
    Contract contract = program.contractOf(flow.routine());
    Set<Path> borrowed = new LinkedHashSet<>(flow.roots().parameters());
    borrowed.removeIf(
        parameter ->
            !contract.says(Annotations.BORROWED, parameter.root().index())
                || types.isInert(parameter));
    return borrowed;
  }

  private void reportLoan(Flow flow, Effect effect, Path parameter, String fate) {
    report(
            flow,
            effect,
            names.subject(parameter, flow),
            names.of(parameter, flow) + " is only borrowed for this call, but is " + fate)
        .inCallee("that happens", effect)
        .witnessed();
  }
}
