package dev.borrowcheck.checks.borrows;

import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Hazard;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.borrows.ReusedOperands;
import java.util.function.IntPredicate;

/**
 * The part of RepeatedAlias in which a variable, a field or a copied collection keeps an object
 * that its supplier refills, as in {@code if (value.get() > best.get()) best = value}.
 */
public final class KeptRefilledElement extends Check {
  private final ReusedOperands operands = new ReusedOperands(program);

  public KeptRefilledElement(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return operands.mayBeIn(routine.symbol());
  }

  @Override
  protected void check(Flow flow) {
    for (Path reused : operands.in(flow)) {
      if (!reused.isRoot()) {
        checkElements(flow, reused);
      } else if (!types.typeOf(reused).hasTag(TypeTag.ARRAY)) {
        checkFields(flow, reused);
      }
    }
  }

  /**
   * As in {@code if (!key.equals(previous)) ...; previous = key;}. An array in a field is mostly
   * the input of the call at hand, or is kept to be recognised.
   */
  private void checkFields(Flow flow, Path reused) {
    for (Effect store : flow.effects(Action.STORE)) {
      Step field = store.target().isThis() && store.value().contains(reused) ? store.field() : null;
      for (int at = 0; field != null && at < store.at(); at++) {
        if (flow.body().instruction(at) instanceof Instruction.Load load
            && load.step().equals(field)) {
          report(flow, store.at(), reused)
              .because("the next call reads it", flow.body().node(at).origin());
          break;
        }
      }
    }
  }

  private void checkElements(Flow flow, Path element) {
    for (int at = 0; at + 1 < flow.body().size(); at++) {
      Path result = flow.callAt(at) == null ? null : flow.resultAt(at).only();
      if (element.equals(result)
          && flow.body().instruction(at + 1) instanceof Instruction.Move current) {
        checkPicks(flow, element, at, current.result());
      } else if (result != null
          && result.root().index() == at
          && flow.heap().linked(result, Step.SOURCE).contains(element.parent())) {
        report(flow, at, element);
      }
    }
  }

  private Hazard report(Flow flow, int at, Path reused) {
    return report(
            flow.body().node(at).origin(),
            names.subject(reused, flow),
            names.of(reused, flow)
                + " is kept, but the caller fills the same object again for the next one")
        .witnessed();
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
                    .next(
                        refill,
                        effect -> flow.body().instruction(effect.at()).reads(pick.result()),
                        reassigned);
        if (use != null) {
          report(flow, at, element).because("it is used after that", use.where().origin());
        }
      }
    }
  }
}
