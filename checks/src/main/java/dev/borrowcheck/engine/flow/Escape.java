package dev.borrowcheck.engine.flow;

import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Value;
import java.util.ArrayList;
import java.util.List;

/**
 * A value that leaves a routine.
 *
 * @param effect the return, or the store or insertion into something that outlives the call
 */
public record Escape(Effect effect, Value value, Heap heap) {
  public static List<Escape> from(Flow flow) {
    List<Escape> escapes = new ArrayList<>();
    for (Effect effect : flow.effects()) {
      if (effect.action() == Action.RETURN) {
        escapes.add(
            new Escape(
                effect,
                effect.object().filter(effect.target()::equals),
                flow.deepening.of(effect.heap())));
      } else if (effect.action().inserts() && effect.target().root().isInput() && effect.isNow()) {
        escapes.add(
            new Escape(
                effect,
                effect.action() == Action.PUT ? effect.value().or(effect.key()) : effect.value(),
                flow.deepening.of(effect.heap())));
      }
    }
    return escapes;
  }

  public boolean isReturn() {
    return effect.action() == Action.RETURN;
  }

  public List<Reach> reaches() {
    return Reach.from(value, heap);
  }

  public String verb() {
    return isReturn() ? "returns" : "stores";
  }

  /**
   * Whether the value is returned, or is still in its field or collection when the routine ends.
   */
  public boolean lasts(Flow flow) {
    Step field = effect.field();
    return isReturn()
        || (field != null
            ? flow.heap().read(effect.target(), field).any(value::contains)
            : effect.where().isDirect()
                && effect.target().field() != null
                && flow.firstOn(
                        effect.target(),
                        other -> other.action() == Action.REMOVE || other.action() == Action.CLEAR)
                    == null);
  }
}
