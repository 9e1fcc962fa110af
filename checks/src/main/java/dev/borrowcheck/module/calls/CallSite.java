package dev.borrowcheck.module.calls;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.flow.Views;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A call, as the flow of the routine that makes it shows it. */
public record CallSite(Flow flow, Effect call) {
  public MethodSymbol caller() {
    return flow.routine();
  }

  public Origin origin() {
    return call.where().origin();
  }

  public Value argument(int index) {
    return call.operand(index);
  }

  /** What the call returns, in the caller's terms. */
  public Value result() {
    return flow.resultAt(call.at());
  }

  /**
   * The caller's effects after the call on what it returned, on what that shows, and on what lies
   * within. Those of the callee's own class are left out, which gets at the object another way.
   */
  public List<Effect> usesOfResult() {
    List<Effect> uses = new ArrayList<>();
    MethodSymbol callee = origin().callee();
    for (Reach reach : Reach.from(result(), flow.heap())) {
      for (Effect effect :
          reach.isPast(step -> step.field() != null)
              ? List.<Effect>of()
              : flow.effectsOn(reach.object())) {
        if (effect.at() != call.at()
            && isGivenResult(effect, callee)
            && flow.routes().leads(call.at(), effect.at())) {
          uses.add(effect);
        }
      }
    }
    return uses;
  }

  private boolean isGivenResult(Effect effect, @Nullable MethodSymbol callee) {
    Effect passing =
        effect.where().isDirect()
            ? null
            : flow.firstAt(effect.at(), other -> other.action() == Action.CALL);
    Predicate<Value> isResult =
        value ->
            value.any(result()::contains)
                || Views.shown(value, effect.heap()).contains(effect.target());
    return passing == null
        || isResult.test(passing.object())
        || passing.operands().stream().anyMatch(isResult)
        || (callee != null
            && !effect.where().leaf().routine().outermostClass().equals(callee.outermostClass())
            && effect.target().root().isLocal());
  }
}
