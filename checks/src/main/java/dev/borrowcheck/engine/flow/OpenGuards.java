package dev.borrowcheck.engine.flow;

import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Follows the guards that a body takes, which hold a lock until they are closed. */
public final class OpenGuards {
  private OpenGuards() {}

  /** The guards that can reach the end of the body neither closed nor passed on. */
  public static List<Path> unclosed(Flow flow, TypeFacts types) {
    Set<Path> guards = new LinkedHashSet<>();
    for (Effect effect : flow.effects(Action.CALL)) {
      if (effect.target().madeAs(Trait.GUARD)
          && types.is(effect.target().root().type(), Trait.GUARD)) {
        guards.add(effect.target());
      }
    }
    guards.removeIf(
        guard ->
            !flow.routes()
                .exits(
                    guard.root().index(),
                    at -> flow.firstAt(at, effect -> settles(effect, guard)) != null));
    return new ArrayList<>(guards);
  }

  private static boolean settles(Effect effect, Path guard) {
    Action action = effect.action();
    if (effect.target().equals(guard)) {
      return action.ends()
          || action == Action.ESCAPE
          || action == Action.RETURN
          || action == Action.IS_NULL;
    }
    return (action.inserts() || action == Action.CALL)
        && effect.operands().stream().anyMatch(operand -> operand.contains(guard));
  }
}
