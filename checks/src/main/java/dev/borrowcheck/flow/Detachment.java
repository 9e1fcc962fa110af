package dev.borrowcheck.flow;

import dev.borrowcheck.model.Action;
import dev.borrowcheck.model.Effect;
import dev.borrowcheck.model.Path;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Tells whether a routine takes an object out of the place where it found it. */
public final class Detachment {
  private Detachment() {}

  /**
   * Whether the object is out of its field or container by an effect, or by the end of the routine.
   */
  public static boolean isDetached(Flow flow, Effect effect, Path object) {
    for (Path part = object; !part.isRoot(); part = part.parent()) {
      if (part.step().isContent()
          ? isRemoved(flow, effect, part)
          : isReplaced(flow, effect, part)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isReplaced(Flow flow, Effect effect, Path part) {
    if (!effect.heap().read(part.parent(), part.step()).contains(part)) {
      return true;
    }
    Predicate<Effect> replaces =
        store ->
            store.target().equals(part.parent())
                && part.step().equals(store.field())
                && !store.value().contains(part);
    if (flow.storesTo(part.step()).stream().noneMatch(replaces)) {
      return false;
    }
    IntPredicate replacing = at -> flow.firstAt(at, replaces) != null;
    // Heaps join where paths meet, so a swap on the one path that yields the object needs its
    // route.
    return !flow.routes().exits(effect.at(), replacing)
        || isSwappedOut(flow, effect, part, replaces);
  }

  private static boolean isSwappedOut(
      Flow flow, Effect effect, Path part, Predicate<Effect> replaces) {
    for (Effect store : flow.storesTo(part.step())) {
      boolean fillsBlank = !store.heap().read(part.parent(), part.step()).contains(part);
      boolean yieldsBoth = store.value().any(effect.object()::contains);
      if (replaces.test(store)
          && !fillsBlank
          && !yieldsBoth
          && flow.routes().leads(store.at(), effect.at())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isRemoved(Flow flow, Effect effect, Path element) {
    for (Effect change : flow.effectsOn(element.parent())) {
      boolean overwrites =
          (change.action() == Action.PUT || change.action() == Action.WRITE)
              && !change.value().any(flow.result()::contains)
              && !change.value().any(effect.object()::contains)
              && !change.value().contains(element);
      boolean removes = change.action() == Action.REMOVE || change.action() == Action.CLEAR;
      if ((removes || overwrites)
          && (change.at() == effect.at()
              || flow.routes().leads(change.at(), effect.at())
              || flow.routes().leads(effect.at(), change.at()))) {
        return true;
      }
    }
    return false;
  }
}
