package dev.borrowcheck.module.lifetimes;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Constant;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.index.Ability;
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

  private final Program program;
  private final Flow flow;

  public Exhaustions(Program program, Flow flow) {
    this.program = program;
    this.flow = flow;
  }

  public List<Exhaustion> all() {
    List<Exhaustion> found = new ArrayList<>();
    for (int at = 0; at < flow.body().size(); at++) {
      Effect drain = flow.firstAt(at, Exhaustions::readsAll);
      Exhaustion exhaustion =
          drain != null ? ofStream(drain) : flow.callAt(at) != null ? byCallee(at) : ofIterator(at);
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
                        isOn(other, drain)
                            && (flow.firstAt(at, drainsIt) == null || mayMove(other)))
                != null;
    Effect again =
        mayRewind.test(drain.at()) || !drain.occurrence().undecided().isAlways()
            ? null
            : flow.routes().next(drain, drainsIt, mayRewind.or(Routes.renewing(drain.object())));
    if (again != null && flow.routes().areLinked(drain.at(), again.at(), mayRewind)) {
      return new Exhaustion(drain.target(), drain, again);
    }
    IntPredicate barrier = mayRewind.or(Routes.renewing(drain.object()));
    again =
        mayRewind.test(drain.at()) || !drain.occurrence().undecided().isAlways()
            ? null
            : isRetried(drain, barrier) ? drain : behindInterface(drain, barrier);
    return again == null ? null : new Exhaustion(drain.target(), drain, again);
  }

  /** Whether a callee that reads it all is called again if it then fails. */
  private boolean isRetried(Effect drain, IntPredicate barrier) {
    return !drain.where().isDirect()
        && flow.body().node(drain.at()).handlers().stream()
            .anyMatch(
                handler ->
                    !barrier.test(handler) && flow.routes().leads(handler, drain.at(), barrier));
  }

  /** As when a filter reads a request's body, and passes the request on. */
  private @Nullable Effect behindInterface(Effect drain, IntPredicate barrier) {
    Path stream = drain.target();
    Effect run =
        flow.routes()
            .next(
                drain,
                next ->
                    next.action() == Action.RUN
                        && next.isNow()
                        && !stream.isRoot()
                        && next.isGiven(stream.parent()),
                barrier.or(
                    at ->
                        flow.firstAt(
                                at,
                                store -> !stream.isRoot() && stream.step().equals(store.field()))
                            != null));
    return run == null || !flow.heap().read(stream.parent(), stream.step()).contains(stream)
        ? null
        : program.calls().effectsOf(flow, run, Ability.DRAINS).stream()
            .filter(next -> readsAll(next) && next.target().equals(stream))
            .findFirst()
            .orElse(null);
  }

  /** On the stream, or on the channel under it. */
  private static boolean isOn(Effect effect, Effect drain) {
    return effect.target().equals(drain.target())
        || drain.heap().linked(drain.target(), Step.RESOURCE).contains(effect.target());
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
    IntPredicate turned =
        at -> flow.firstAt(at, other -> turns(other, step) || asksOtherWay(other, test)) != null;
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

  /** As in {@code count = size(values); while (values.hasNext()) ...} */
  private @Nullable Exhaustion byCallee(int at) {
    Effect step =
        flow.firstAt(
            at,
            move ->
                move.movesCursor()
                    && move.isNow()
                    && move.isExact()
                    && !move.where().isDirect()
                    && isPlainIterator(move.target()));
    if (step == null) {
      return null;
    }
    Effect again =
        flow.routes()
            .next(
                step,
                next ->
                    next.movesCursor()
                        && next.object().isSameAs(step.object())
                        && isLike(next, step),
                Routes.renewing(step.object())
                    .or(
                        other ->
                            other == at || flow.firstAt(other, turn -> turns(turn, step)) != null));
    Effect call = flow.firstAt(at, effect -> effect.action() == Action.CALL);
    Flow callee = again == null ? null : program.flow(step.where().leaf().routine());
    if (again == null
        || call == null
        || callee == null
        || !callee.routine().equals(call.where().origin().callee())) {
      return null;
    }
    for (Path parameter : callee.roots().parameters()) {
      if (call.operand(parameter.root().index()).isSameAs(step.object())
          && new Exhaustions(program, callee).alwaysEnds(parameter)) {
        return new Exhaustion(step.target(), call, again);
      }
    }
    return null;
  }

  private boolean alwaysEnds(Path iterator) {
    return !flow.routes()
        .exits(
            Routes.ENTRY,
            at -> {
              Effect test = testFailedAt(at);
              return test != null && test.target().equals(iterator);
            });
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
            && isPlainIterator(effects.get(0).target())
        ? effects.get(0)
        : null;
  }

  /** A class of the module's may have further methods that give it more to yield. */
  private boolean isPlainIterator(Path object) {
    Type type = program.types().typeOf(object);
    return object.madeAs(Trait.ITERATOR)
        || (object.isRoot()
            && program.types().isIterator(type)
            && program.library().describes(type));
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

  /** As {@code hasPrevious()} does after {@code hasNext()}. */
  private static boolean asksOtherWay(Effect effect, Effect test) {
    MethodSymbol callee = effect.where().leaf().callee();
    return effect.target().equals(test.target())
        && callee != null
        && callee.getReturnType().hasTag(TypeTag.BOOLEAN)
        && !callee.equals(test.where().leaf().callee());
  }
}
