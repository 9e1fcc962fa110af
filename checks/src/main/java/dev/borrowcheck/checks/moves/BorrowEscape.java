package dev.borrowcheck.checks.moves;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.checks.Check;
import dev.borrowcheck.checks.Names;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Timing;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Escape;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.OpenGuards;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.engine.summaries.Contract;
import dev.borrowcheck.module.index.Ability;
import dev.borrowcheck.module.lifetimes.Endings;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;

/** A value outlives the guard or the call that it was borrowed from. */
public final class BorrowEscape extends Check {
  public BorrowEscape(Setup setup) {
    super(setup);
  }

  @Override
  protected boolean concerns(Routine routine) {
    return can(routine, Ability.GIVES_GUARD)
        || promises(routine, Annotations.BORROWED)
        || program.library().callback(routine.symbol()) != null;
  }

  @Override
  protected void check(Flow flow) {
    Endings endings = new Endings(program, flow);
    Set<Path> borrowed = borrowedParameters(flow);
    borrowed.addAll(endings.endedByCaller(Action.RELEASE));
    for (Escape escape : Escape.from(flow)) {
      for (Reach reach : escape.reaches()) {
        checkGuarded(flow, escape, reach);
        if (borrowed.contains(reach.object())
            && !(escape.isReturn()
                && program.contractOf(flow.routine()).says(Annotations.BORROWED))) {
          reportLoan(
              flow, escape.effect(), reach.object(), escape.isReturn() ? "returned" : "kept");
        }
      }
    }
    for (Effect effect : flow.effects()) {
      boolean isTask = effect.timing() == Timing.CONCURRENT || effect.timing() == Timing.STAGE;
      if (borrowed.contains(effect.target())
          && (effect.action() == Action.MOVE || (isTask && !endings.isAwaited(effect)))) {
        reportLoan(
            flow,
            effect,
            effect.target(),
            isTask ? "used by a task that may outlive the call" : "given away");
      }
      if (effect.isNow() && isLentByGuard(effect.target()) && effect.action().accesses()) {
        checkLateUse(flow, effect);
      }
    }
    OpenGuards.unclosed(flow, types).forEach(guard -> reportUnclosed(flow, guard));
  }

  private Set<Path> borrowedParameters(Flow flow) {
    Contract contract = program.contractOf(flow.routine());
    Set<Path> borrowed = new LinkedHashSet<>(flow.roots().parameters());
    borrowed.removeIf(
        parameter ->
            !contract.says(Annotations.BORROWED, parameter.root().index())
                || types.isInert(parameter));
    return borrowed;
  }

  private void reportLoan(Flow flow, Effect effect, Path parameter, String fate) {
    report(
            flow,
            effect,
            names.subject(parameter, flow),
            names.of(parameter, flow) + " is only borrowed for this call, but is " + fate)
        .inCallee("that happens", effect)
        .witnessed();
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
