package dev.borrowcheck.checks.borrows;

import dev.borrowcheck.checks.Check;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.source.Routine;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The part of RepeatedAlias in which a variable picks one of the elements that a framework hands
 * out, as in {@code if (value.get() > best.get()) best = value}, though they are all one object.
 */
public final class KeptRefilledElement extends Check {
  public KeptRefilledElement(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return program.library().callback(routine.symbol()) != null;
  }

  @Override
  protected void check(Flow flow) {
    Summary framework = program.library().callback(flow.routine());
    for (Effect refill : framework == null ? List.<Effect>of() : framework.effects()) {
      Path element = flow.roots().restate(refill.target());
      for (int at = 0;
          refill.action() == Action.WRITE && !element.isRoot() && at + 1 < flow.body().size();
          at++) {
        if (flow.callAt(at) != null
            && element.equals(flow.resultAt(at).only())
            && flow.body().instruction(at + 1) instanceof Instruction.Move current) {
          checkPicks(flow, element, at, current.result());
        }
      }
    }
  }

  /** Takes the call that refills the element, and the variable that gets it. */
  private void checkPicks(Flow flow, Path element, int refill, int current) {
    for (int at = 0; at < flow.body().size(); at++) {
      if (flow.body().instruction(at) instanceof Instruction.Move pick && pick.value() == current) {
        IntPredicate reassigned =
            other ->
                flow.body().instruction(other) instanceof Instruction.Move move
                    && move.result() == pick.result();
        Effect use =
            !flow.routes().leads(at, refill, reassigned)
                ? null
                : flow.routes()
                    .next(refill, call -> uses(flow.callAt(call.at()), pick.result()), reassigned);
        if (use != null) {
          report(
                  flow.body().node(at).origin(),
                  names.subject(element, flow),
                  names.of(element, flow)
                      + " is kept, but the framework fills the same object again for the next one")
              .because("it is used after that", use.where().origin())
              .witnessed();
        }
      }
    }
  }

  private static boolean uses(Instruction.@Nullable Call call, int variable) {
    return call != null && (call.receiver() == variable || call.arguments().contains(variable));
  }
}
