package dev.borrowcheck.engine.flow;

import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Term;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import java.util.List;

/** Brings the state that tests can ask for up to date with an instruction's effects. */
final class Aftermath {
  private static final Value SOME = Value.ofTerm(Constant.SOME);
  private static final Value ZERO = Value.ofTerm(Constant.FALSE);
  private static final Value TRUE = Value.ofTerm(Constant.TRUE);

  private Aftermath() {}

  static void apply(List<Effect> effects, State state) {
    for (int i = 0; i < effects.size(); i++) {
      Effect effect = effects.get(i);
      Action action = effect.action();
      if (!effect.isNow() || action == Action.JOIN || action == Action.RUN) {
        state.isDisturbed = true;
      } else if (action.ends() && !effect.endsPrevious()) {
        set(effect, Step.ENDED, effect.isCertain() ? TRUE : Value.PLAIN, state);
      } else if (action.mutates() && action != Action.STORE) {
        change(effect, state);
      } else if (action == Action.READ
          && !effect.views().isEmpty()
          && effect.views().get(0).madeAs(Trait.ITERATOR)) {
        // An iterator that yields has something to yield.
        set(effect, Step.SIZE, SOME, state);
      }
    }
  }

  private static void change(Effect effect, State state) {
    Action action = effect.action();
    boolean isPlain = effect.where().isDirect() && effect.isCertain();
    if (action.resizes()) {
      set(
          effect,
          Step.SIZE,
          !isPlain || action == Action.REMOVE || !effect.views().isEmpty()
              ? Value.PLAIN
              : action == Action.CLEAR ? ZERO : SOME,
          state);
      Term container = effect.object().term();
      state.facts =
          state.facts.filter(
              fact ->
                  fact.relation() != Fact.Relation.CONTAINS
                      || !fact.subject().equals(container)
                      || fact.holds() == action.inserts());
    }
    if (action == Action.REMOVE
        && isPlain
        && !effect.views().isEmpty()
        && effect.object().term() instanceof Path container
        && effect.heap().linked(effect.views().get(0), Step.CURRENT).term()
            instanceof Path removed) {
      state.facts = state.facts.and(new Fact(container, Fact.Relation.CONTAINS, removed, false));
    }
    Term key = effect.key().term();
    if (isPlain
        && action != Action.ADD
        && effect.operands().size() == 2
        && !effect.value().isEmpty()
        && effect.views().isEmpty()
        && !key.equals(Constant.ANY)
        && !key.equals(Constant.SOME)) {
      state.lastSlot = new State.Slot(effect.object(), key, effect.value());
    } else if (state.lastSlot != null && state.lastSlot.container().contains(effect.target())) {
      state.lastSlot = null;
    }
  }

  private static void set(Effect effect, Step step, Value value, State state) {
    if (effect.target().isDefinite()) {
      state.heap = state.heap.set(effect.target(), step, effect.isExact() ? value : Value.PLAIN);
    }
  }
}
