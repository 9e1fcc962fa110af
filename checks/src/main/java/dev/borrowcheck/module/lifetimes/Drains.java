package dev.borrowcheck.module.lifetimes;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.calls.Conditions;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds what a routine does with a buffer once it has sent all that was left in it. */
public final class Drains {
  private final TypeFacts types;
  private final Flow flow;

  public Drains(Program program, Flow flow) {
    this.types = program.types();
    this.flow = flow;
  }

  /** The next time that a buffer is sent somewhere else, with nothing to rewind it in between. */
  public @Nullable Effect useAfter(Effect drain) {
    IntPredicate rewinds =
        at ->
            flow.firstAt(
                        at,
                        effect ->
                            effect.target().equals(drain.target())
                                && (effect.action().mutates() || effect.action() == Action.ESCAPE))
                    != null
                && flow.effectsAt(at).stream()
                    .noneMatch(
                        effect ->
                            (effect.action() == Action.DRAIN || readsOn(drain, effect))
                                && effect.target().equals(drain.target()));
    Path channel = drain.key().name();
    boolean isRewoundByCallee =
        flow.firstAt(
                drain.at(),
                effect ->
                    effect.target().equals(drain.target())
                        && effect.action().mutates()
                        && !effect.where().equals(drain.where()))
            != null;
    // A loop that sends until nothing remains leaves nothing for a later test to find.
    boolean isExhausted =
        Conditions.testsObject(drain)
            && flow.routes().leads(drain.at(), drain.at(), Routes.renewing(drain.key()));
    return channel == null || !drain.isExact() || !drain.views().isEmpty() || isRewoundByCallee
        ? null
        : flow.routes()
            .next(
                drain,
                next ->
                    (next.action() == Action.DRAIN || readsOn(drain, next))
                        && next.object().isSameAs(drain.object())
                        && next.views().isEmpty()
                        && (isExhausted
                            || !(Conditions.testsObject(next) || takesRest(drain, next)))
                        && (next.at() == drain.at()
                            ? isExhausted
                                ? goesOnToAnother(drain, rewinds)
                                : !flow.routes()
                                    .leads(drain.at(), drain.at(), Routes.renewing(drain.key()))
                            : readsOn(drain, next)
                                || (next.key().name() != null
                                    && !next.key().isSameAs(drain.key()))),
                rewinds.or(Routes.renewing(drain.object())));
  }

  /** A call that returns a count may send only a part, and another kind of call saves the rest. */
  private static boolean takesRest(Effect drain, Effect next) {
    return isCounted(drain) && !isCounted(next);
  }

  /** As {@code getInt()} does, after a call that leaves nothing. */
  private boolean readsOn(Effect drain, Effect next) {
    return next.movesCursor()
        && next.where().isDirect()
        && !isCounted(drain)
        && types.extend(types.typeOf(drain.target()), "java.nio.Buffer")
        && flow.firstAt(
                next.at(), use -> use.action() == Action.USE && use.target().equals(next.target()))
            != null;
  }

  private static boolean isCounted(Effect drain) {
    MethodSymbol callee = drain.where().leaf().callee();
    return callee != null && callee.getReturnType().isPrimitive();
  }

  /** Whether a loop comes round with another channel, and the buffer as it was left. */
  private boolean goesOnToAnother(Effect drain, IntPredicate rewinds) {
    IntPredicate barrier = rewinds.or(Routes.renewing(drain.object()));
    return IntStream.range(0, flow.body().size())
        .filter(Routes.renewing(drain.key()))
        .anyMatch(
            at ->
                flow.routes().leads(drain.at(), at, barrier)
                    && flow.routes().leads(at, drain.at(), barrier));
  }
}
