package dev.borrowcheck.checks.moves;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Escape;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.OpenGuards;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.index.Ability;
import java.util.Objects;
import java.util.function.IntPredicate;

/**
 * The part of BorrowEscape in which a value outlives the guard that lent it, or the guard stays
 * open.
 */
public final class GuardEscape extends Check {
  public GuardEscape(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return can(routine, Ability.GIVES_GUARD);
  }

  @Override
  protected void check(Flow flow) {
    for (Escape escape : Escape.from(flow)) {
      escape.reaches().forEach(reach -> checkGuarded(flow, escape, reach));
    }
    for (Effect effect : flow.effects()) {
      if (effect.isNow() && isLentByGuard(effect.target()) && effect.action().accesses()) {
        checkLateUse(flow, effect);
      }
    }
    OpenGuards.unclosed(flow, types).forEach(guard -> reportUnclosed(flow, guard));
  }

  private static boolean isLentByGuard(Path object) {
    return !object.isRoot()
        && object.root().isLocal()
        && object.root().traits().contains(Trait.GUARD);
  }

  private void checkGuarded(Flow flow, Escape escape, Reach reach) {
    Path part = reach.object();
    if (isLentByGuard(part)
        && isMutable(part)
        && escape.reaches().stream().noneMatch(other -> other.object().equals(part.start()))) {
      Trace made = Objects.requireNonNull(part.root().made());
      report(
              flow,
              escape.effect(),
              names.subject(part, flow),
              Names.of(flow.routine()) + " " + escape.verb() + " a value that its guard only lends")
          .because("the guard is taken", made.origin())
          .witnessed();
    }
  }

  private boolean isMutable(Path part) {
    Type type = types.typeOf(part);
    ClassSymbol symbol = types.classOf(type);
    return types.isMutableData(type)
        || (symbol != null
            && !types.isInert(type)
            && !types.is(type, Trait.THREAD_SAFE)
            && types.instanceFields(symbol).stream()
                .anyMatch(
                    field ->
                        (field.flags() & Flags.FINAL) == 0 || types.isMutableData(field.type)));
  }

  private void checkLateUse(Flow flow, Effect use) {
    Path guard = use.target().start();
    IntPredicate asksAgain =
        at ->
            flow.firstAt(
                    at, effect -> effect.action() == Action.USE && effect.target().equals(guard))
                != null;
    for (Effect close : flow.effectsOn(guard)) {
      if (close.action() == Action.CLOSE
          && flow.routes()
              .leads(close.at(), use.at(), asksAgain.or(Routes.renewing(Value.of(guard))))) {
        report(
                flow,
                use,
                names.subject(guard, flow),
                "a value that " + names.of(guard, flow) + " lent is used after the guard is closed")
            .because("the guard is closed", close.where().origin())
            .witnessed();
        return;
      }
    }
  }

  private void reportUnclosed(Flow flow, Path guard) {
    Trace made = Objects.requireNonNull(guard.root().made());
    report(
            made.origin(),
            names.subject(guard, flow),
            "this guard is not always closed, and holds its lock until it is")
        .witnessed();
  }
}
