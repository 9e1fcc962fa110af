package dev.borrowcheck.checks;

import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import java.util.ArrayList;
import java.util.List;

/**
 * A value that leaves a routine.
 *
 * @param effect the return, or the store or insertion into something that outlives the call
 */
record Escape(Effect effect, Value value) {
  static List<Escape> from(Flow flow) {
    List<Escape> escapes = new ArrayList<>();
    for (Effect effect : flow.effects()) {
      if (effect.action() == Action.RETURN) {
        escapes.add(new Escape(effect, effect.object().filter(effect.target()::equals)));
      } else if (effect.action().inserts() && effect.target().root().isInput() && effect.isNow()) {
        escapes.add(
            new Escape(
                effect,
                effect.action() == Action.PUT ? effect.value().or(effect.key()) : effect.value()));
      }
    }
    return escapes;
  }

  boolean isReturn() {
    return effect.action() == Action.RETURN;
  }

  List<Reach> reaches() {
    return Reach.from(value, effect.heap());
  }

  String verb() {
    return isReturn() ? "returns" : "stores";
  }
}
