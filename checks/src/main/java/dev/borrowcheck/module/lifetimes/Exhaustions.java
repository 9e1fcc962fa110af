package dev.borrowcheck.module.lifetimes;

import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.ir.Instruction;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the streams and iterators that a routine reads to their end, and then reads again. */
public final class Exhaustions {
  /** The source, the effect that finds its end, and the read that gets nothing. */
  public record Exhaustion(Path source, Effect end, Effect read) {}

  private final Flow flow;

  public Exhaustions(Flow flow) {
    this.flow = flow;
  }

  public List<Exhaustion> all() {
    List<Exhaustion> found = new ArrayList<>();
    for (int at = 0; at < flow.body().size(); at++) {
      Effect drain = flow.firstAt(at, Exhaustions::readsAll);
      Exhaustion exhaustion = drain != null ? ofStream(drain) : ofIterator(at);
      if (exhaustion != null) {
        found.add(exhaustion);
      }
    }
    return found;
  }

  private static boolean readsAll(Effect effect) {
    return effect.action() == Action.DRAIN
        && effect.operands().isEmpty()
        && effect.isNow()
        && effect.views().isEmpty();
  }

  /** Anything else that is done to a stream may rewind it, or move it on to its next entry. */
  private @Nullable Exhaustion ofStream(Effect drain) {
    Predicate<Effect> drainsIt = next -> readsAll(next) && next.object().isSameAs(drain.object());
    IntPredicate mayRewind =
        at ->
            flow.firstAt(
                    at,
                    other ->
                        other.target().equals(drain.target())
                            && (flow.firstAt(at, drainsIt) == null || mayMove(other)))
                != null;
    Effect again =
        mayRewind.test(drain.at()) || !drain.occurrence().undecided().isAlways()
            ? null
            : flow.routes().next(drain, drainsIt, mayRewind.or(Routes.renewing(drain.object())));
    return again == null || !flow.routes().areLinked(drain.at(), again.at(), mayRewind)
        ? null
        : new Exhaustion(drain.target(), drain, again);
  }

  private static boolean mayMove(Effect effect) {
    return !effect.where().isDirect()
        && (effect.action().mutates()
            || effect.action() == Action.ESCAPE
            || effect.action() == Action.RUN);
  }

  /** Takes the branch on which {@code hasNext()} is false. */
  private @Nullable Exhaustion ofIterator(int end) {
    Effect test = testFailedAt(end);
    if (test == null) {
      return null;
    }
    Path iterator = test.target();
    BitSet loop = flow.body().reachable(test.at(), end);
    Effect step =
        flow.firstOn(iterator, call -> call.action() == Action.STORE && loop.get(call.at()));
    Effect again = step == null ? null : stepAfter(end, test, step);
    if (again == null) {
      return null;
    }
    // A loop with another way out may leave elements, as one that merges two lists does.
    loop.and(flow.body().reachable(end, test.at()));
    return loop.stream().anyMatch(at -> at != test.at() && flow.body().flowsTo(at, again.at()))
        ? null
        : new Exhaustion(iterator, test, again);
  }

  /** The next such step past the end, if nothing turns or renews the iterator first. */
  private @Nullable Effect stepAfter(int end, Effect test, Effect step) {
    IntPredicate turned = at -> flow.firstAt(at, other -> turns(other, step)) != null;
    // An inner loop may take the rest, so that the outer one over the same iterator ends.
    IntPredicate askedByOuterLoop =
        at ->
            at < test.at() && flow.firstAt(at, call -> call.target().equals(test.target())) != null;
    return flow.routes()
        .next(
            end,
            next -> next.object().isSameAs(test.object()) && isLike(next, step),
            Routes.renewing(test.object()).or(turned).or(askedByOuterLoop));
  }

  private @Nullable Effect testFailedAt(int branch) {
    Fact fact = flow.statedAt(branch);
    if (fact == null
        || !fact.holds()
        || !Constant.FALSE.equals(fact.operand())
        || !fact.subject().root().isLocal()) {
      return null;
    }
    int at = fact.subject().root().index();
    Instruction.Call test = flow.callAt(at);
    List<Effect> effects = flow.effectsAt(at);
    return test != null
            && flow.body().instruction(branch).reads(test.result())
            && effects.size() == 1
            && effects.get(0).isExact()
            && effects.get(0).target().madeAs(Trait.ITERATOR)
        ? effects.get(0)
        : null;
  }

  private static boolean isLike(Effect effect, Effect step) {
    return effect.action() == Action.STORE
        && Objects.equals(effect.where().leaf().callee(), step.where().leaf().callee());
  }

  /** As {@code previous()} does after {@code next()}. */
  private static boolean turns(Effect effect, Effect step) {
    return effect.target().equals(step.target())
        && (effect.action() == Action.ESCAPE
            || (effect.action() == Action.STORE && !isLike(effect, step)));
  }
}
