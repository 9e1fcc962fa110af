package dev.borrowcheck.engine.flow;

import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Heap;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.domain.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * An iterator or sublist, which depends on a collection keeping its size. As in Rust, it is live
 * from where it is made to its last use.
 *
 * @param lent the collection
 */
public record Borrow(Flow flow, Path view, Value lent) {
  /** The borrows that a body makes and uses. */
  public static List<Borrow> in(Flow flow) {
    Map<Path, Borrow> borrows = new LinkedHashMap<>();
    for (Effect effect : flow.effects()) {
      for (Path view : viewsOf(effect)) {
        if (isUse(effect) && (view.madeAs(Trait.ITERATOR) || view.madeAs(Trait.RANGE))) {
          borrows.computeIfAbsent(view, key -> new Borrow(flow, view, lentTo(view, effect.heap())));
        }
      }
    }
    return new ArrayList<>(borrows.values());
  }

  /**
   * The iterators that a call through an interface gives, each of which stands for what it walks.
   */
  public static List<Borrow> fromUnknownCode(Flow flow, TypeFacts types) {
    List<Borrow> borrows = new ArrayList<>();
    for (Effect run : flow.effects(Action.RUN)) {
      Path result = run.result();
      if (result != null && run.where().isDirect() && types.isIterator(result.root().type())) {
        borrows.add(new Borrow(flow, result, Value.of(result)));
      }
    }
    return borrows;
  }

  /** What lies under several views has no name of its own, and goes by that of the outermost. */
  private static Value lentTo(Path view, Heap heap) {
    Value lent = Views.iterated(Value.of(view), heap);
    return lent.name() != null ? lent : lent.named(heap.linked(view, Step.BACKING).name());
  }

  /** To return a view, or an object that holds one, is to use it. */
  private static List<Path> viewsOf(Effect effect) {
    return effect.action() == Action.RETURN && effect.target().isFresh()
        ? Reach.from(Value.of(effect.target()), effect.heap()).stream()
            .filter(reach -> reach.holder() == null || reach.object().madeAs(Trait.RANGE))
            .map(Reach::object)
            .toList()
        : effect.views();
  }

  private static boolean isUse(Effect effect) {
    return effect.isNow()
        && (effect.action().accesses()
            || effect.action() == Action.ESCAPE
            || effect.action() == Action.RETURN);
  }

  /** The next use of the view after an effect, if the borrow is live there. */
  public @Nullable Effect useAfter(Effect earlier) {
    int made = view.root().index();
    Set<Integer> restarts = restarts();
    Effect use =
        flow.routes()
            .next(
                earlier,
                effect ->
                    isUse(effect)
                        && (viewsOf(effect).contains(view)
                            || (effect.target().equals(view)
                                && lent.contains(view)
                                && effect.action().reads())),
                restarts::contains);
    // The list that a loop makes for its next round is not the one that was lent.
    IntPredicate renewed =
        at ->
            restarts.contains(at)
                || lent.any(object -> object.isFresh() && object.root().index() == at);
    return use != null && flow.routes().leads(made, earlier.at(), renewed) ? use : null;
  }

  /** Where the view is made, and where others are made that take its place in a variable. */
  private Set<Integer> restarts() {
    Set<Integer> restarts = new HashSet<>(Set.of(view.root().index()));
    for (Effect call : flow.effectsOn(view)) {
      for (Path alternative : call.object()) {
        if (alternative.root().isLocal()) {
          restarts.add(alternative.root().index());
        }
      }
    }
    return restarts;
  }
}
