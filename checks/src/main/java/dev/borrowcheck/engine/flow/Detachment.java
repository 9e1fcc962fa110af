package dev.borrowcheck.engine.flow;

import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.ir.Body;
import dev.borrowcheck.engine.ir.Instruction;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Tells whether a routine takes an object out of the place where it found it. */
public final class Detachment {
  private static final int FIELD = Integer.MIN_VALUE;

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
                && (!store.value().contains(part) || isExchange(flow.body(), store.at()));
    if (flow.storesTo(part.step()).stream().noneMatch(replaces)) {
      return false;
    }
    IntPredicate replacing = at -> flow.firstAt(at, replaces) != null;
    // A swap that follows an unlocked read does not protect that read.
    boolean comesTooLate = effect.isNow() && !effect.isLocked() && effect.action().reads();
    // Heaps join where paths meet, so a swap on the one path that yields the object needs its
    // route. One callee may both swap the object out and use it.
    return (!comesTooLate && !flow.routes().exits(effect.at(), replacing))
        || (!effect.where().isDirect() && replacing.test(effect.at()))
        || isSwappedOut(flow, effect, part, replacing);
  }

  /**
   * Whether a store is one of three assignments by which a field and a variable swap values, as in
   * {@code spare = batch; batch = pending; pending = spare;}
   */
  private static boolean isExchange(Body body, int at) {
    if (!(body.instruction(at) instanceof Instruction.Store store)) {
      return false;
    }
    int first = at;
    while (first > 0 && isAssignment(body.instruction(first - 1))) {
      first--;
    }
    // For each slot, the one whose value it has taken over; the field counts as a slot.
    Map<Integer, Integer> origins = new HashMap<>();
    int stored = FIELD;
    for (int i = first; i < body.size() && (i == at || isAssignment(body.instruction(i))); i++) {
      if (i == at) {
        stored = origins.getOrDefault(store.value(), store.value());
      } else if (body.instruction(i) instanceof Instruction.Move move) {
        origins.put(move.result(), origins.getOrDefault(move.value(), move.value()));
      } else if (body.instruction(i) instanceof Instruction.Load load
          && load.step().equals(store.step())
          && i < at) {
        origins.put(load.result(), FIELD);
      }
    }
    return stored != FIELD && origins.getOrDefault(stored, stored) == FIELD;
  }

  private static boolean isAssignment(Instruction instruction) {
    return instruction instanceof Instruction.Move || instruction instanceof Instruction.Load;
  }

  /** Whether the field is replaced after each time that its value is put in a variable. */
  private static boolean isSwappedOut(Flow flow, Effect effect, Path part, IntPredicate replacing) {
    Body body = flow.body();
    boolean isTaken = false;
    for (int at = 0; at + 1 < body.size(); at++) {
      if (body.instruction(at) instanceof Instruction.Load load
          && load.step().equals(part.step())
          && body.instruction(at + 1) instanceof Instruction.Move move
          && move.value() == load.result()) {
        int taken = at + 1;
        IntPredicate dropping =
            later ->
                later != taken
                    && body.instruction(later) instanceof Instruction.Move other
                    && other.result() == move.result();
        if (flow.routes().leads(at, effect.at(), replacing.or(dropping))) {
          return false;
        }
        isTaken |= flow.routes().leads(at, effect.at());
      } else if (flow.resultAt(at).contains(part)) {
        boolean swaps = replacing.test(at) && alwaysAssigns(flow, at, part.step());
        if (!swaps && flow.routes().leads(at, effect.at(), replacing)) {
          return false;
        }
        isTaken |= swaps && flow.routes().leads(at, effect.at());
      }
    }
    return isTaken;
  }

  /** A helper may take an object and swap it in one call. One that fills it lazily does not. */
  private static boolean alwaysAssigns(Flow flow, int call, Step field) {
    return flow.firstAt(
            call, store -> field.equals(store.field()) && store.occurrence().undecided().isAlways())
        != null;
  }

  private static boolean isRemoved(Flow flow, Effect effect, Path element) {
    for (Effect change : flow.effectsOn(element.parent())) {
      boolean overwrites =
          (change.action() == Action.PUT || change.action() == Action.WRITE)
              && !flow.resultAt(change.at()).contains(element)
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

  /** Whether the routine gives an object's field another value on any route. */
  public static boolean mayBeReplaced(Flow flow, Path object) {
    return !object.isRoot()
        && flow.storesTo(object.step()).stream()
            .anyMatch(store -> store.target().equals(object.parent()));
  }
}
