package dev.borrowcheck.module.borrows;

import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.flow.Views;
import dev.borrowcheck.engine.ir.Instruction;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the variables that are meant to keep a collection's contents, but only name or show it:
 * {@code old = map.keySet(); map.clear(); return old;}
 */
public final class Keepsakes {
  /** The variable is assigned at {@code taken}, and has nothing left for its {@code use}. */
  public record Keepsake(Origin taken, Effect clear, Effect use) {}

  private final Flow flow;

  public Keepsakes(Flow flow) {
    this.flow = flow;
  }

  public List<Keepsake> all() {
    List<Keepsake> found = new ArrayList<>();
    for (Effect clear : flow.effects(Action.CLEAR)) {
      Instruction.Call call = flow.callAt(clear.at());
      if (call == null
          || !clear.isNow()
          || !clear.isExact()
          || !clear.where().isDirect()
          || !clear.views().isEmpty()
          || !clear.target().isDefinite()
          || isPutBack(clear.target())) {
        continue;
      }
      for (int at = 0; at < clear.at(); at++) {
        Effect use =
            flow.body().instruction(at) instanceof Instruction.Move move
                    && move.result() != call.receiver()
                ? useAfter(clear, move.result())
                : null;
        if (use != null) {
          found.add(new Keepsake(flow.body().node(at).origin(), clear, use));
          break;
        }
      }
    }
    return found;
  }

  /** A routine that moves a collection between fields reuses it, and means to empty it. */
  private boolean isPutBack(Path collection) {
    return flow.first(store -> store.field() != null && store.value().contains(collection)) != null;
  }

  private @Nullable Effect useAfter(Effect clear, int variable) {
    IntPredicate renewed =
        at ->
            flow.body().instruction(at).assigns(variable)
                || flow.firstAt(at, effect -> mayRefill(effect, clear.target())) != null;
    return flow.routes()
        .next(
            clear,
            effect -> wantsContents(effect, variable) && shows(effect, clear.target()),
            renewed.or(Routes.renewing(clear.object())));
  }

  private static boolean mayRefill(Effect effect, Path collection) {
    return effect.action() == Action.RUN
        || (collection.startsWith(effect.target()) && effect.action() == Action.ESCAPE)
        || (effect.target().equals(collection) && effect.action().inserts());
  }

  /** To ask for its size, or for one element, is how one makes sure that it is empty. */
  private boolean wantsContents(Effect effect, int variable) {
    Instruction instruction = flow.body().instruction(effect.at());
    return effect.action() == Action.RETURN
        ? instruction instanceof Instruction.Return exit && exit.value() == variable
        : effect.action() == Action.CALL
            && instruction instanceof Instruction.Call call
            && call.receiver() == variable
            && flow.resultAt(effect.at())
                .any(result -> result.madeAs(Trait.ITERATOR) || result.madeAs(Trait.LAZY));
  }

  /**
   * Whether an iterator survives a change depends on its class, which {@link Disturbances} weighs.
   */
  private static boolean shows(Effect use, Path collection) {
    Value shown = Views.shown(use.object(), use.heap());
    return collection.equals(shown.only())
        && !use.object().any(view -> view.madeAs(Trait.ITERATOR));
  }
}
