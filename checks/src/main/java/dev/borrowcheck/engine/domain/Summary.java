package dev.borrowcheck.engine.domain;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a call does, in terms of its receiver, its parameters and the objects that it makes.
 *
 * @param result what it returns; if not given, a value that is unrelated or only derived
 * @param stores what it leaves in objects that the caller can reach
 * @param acquires the locks that it returns holding
 * @param releases the caller's locks that it gives up
 * @param confers the traits that a constructor gives its object
 * @param ensures what holds whenever it returns, since it throws otherwise
 */
public record Summary(
    @Nullable Value result,
    List<Store> stores,
    List<Effect> effects,
    List<Hold> acquires,
    List<Hold> releases,
    Set<Trait> confers,
    Condition ensures) {

  /** A call that leaves everything as it is. */
  public static final Summary NOTHING =
      new Summary(null, List.of(), List.of(), List.of(), List.of(), Set.of(), Condition.ALWAYS);

  /** A call that never returns normally. */
  public static final Summary HALTS =
      new Summary(
          null,
          List.of(),
          List.of(
              Effect.declared(Action.HALT, Path.UNKNOWN, List.of(), null, List.of(), Timing.NOW)),
          List.of(),
          List.of(),
          Set.of(),
          Condition.ALWAYS);

  public Summary with(@Nullable Value newResult, List<Store> newStores, List<Effect> newEffects) {
    return new Summary(newResult, newStores, newEffects, acquires, releases, confers, ensures);
  }

  /** After the call, {@code step} from {@code object} leads to {@code value}. */
  public record Store(Path object, Step step, Value value) {}
}
