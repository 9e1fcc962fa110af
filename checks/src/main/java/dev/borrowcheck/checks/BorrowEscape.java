package dev.borrowcheck.checks;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Annotations;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Timing;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Guardians;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.engine.summaries.Contract;
import dev.borrowcheck.findings.Rule;
import dev.borrowcheck.leads.Lead;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** A value outlives the resource, guard or call that it was borrowed from. */
final class BorrowEscape extends Check {
  BorrowEscape(Setup setup) {
    super(Rule.BORROW_ESCAPE, setup);
  }

  @Override
  boolean concerns(Routine routine) {
    boolean canLetOut =
        !types.isInert(routine.symbol().getReturnType())
            || !routine.outline().assigned().isEmpty()
            || leads.in(routine, Lead.SPAWNS);
    return (canLetOut && mayEndAnything(routine))
        || leads.in(routine, Lead.GIVES_GUARD)
        || promises(routine, Annotations.BORROWED);
  }

  @Override
  void check(Flow flow) {
    Set<Path> borrowed = borrowedParameters(flow);
    boolean lends =
        flow.first(effect -> effect.action() == Action.CLOSE || isLentByGuard(effect.target()))
            != null;
    for (Escape escape : lends || !borrowed.isEmpty() ? Escape.from(flow) : List.<Escape>of()) {
      for (Reach reach : escape.reaches()) {
        checkResource(flow, escape, reach);
        checkGuarded(flow, escape, reach);
        if (borrowed.contains(reach.object()) && !(escape.isReturn() && lendsResult(flow))) {
          reportLoan(
              flow, escape.effect(), reach.object(), escape.isReturn() ? "returned" : "kept");
        }
      }
    }
    for (Effect effect : flow.effects()) {
      boolean isTask = effect.timing() == Timing.CONCURRENT || effect.timing() == Timing.STAGE;
      if (borrowed.contains(effect.target())
          && (effect.action() == Action.MOVE || (isTask && !isAwaited(flow, effect)))) {
        reportLoan(
            flow,
            effect,
            effect.target(),
            isTask ? "used by a task that may outlive the call" : "given away");
      }
      if (lends && (isTask || effect.timing() == Timing.LATER)) {
        checkTask(flow, effect);
      }
      if (lends && effect.isNow() && isLentByGuard(effect.target()) && effect.action().accesses()) {
        checkLateUse(flow, effect);
      }
    }
    Guardians.unclosed(flow, types).forEach(guard -> reportUnclosed(flow, guard));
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

  private boolean lendsResult(Flow flow) {
    return program.contractOf(flow.routine()).says(Annotations.BORROWED);
  }

  private void reportLoan(Flow flow, Effect effect, Path parameter, String fate) {
    report(
            flow,
            effect,
            names.subject(parameter, flow),
            names.of(parameter, flow) + " is only borrowed for this call, but is " + fate)
        .inCallee("that happens", effect);
  }

  private void checkResource(Flow flow, Escape escape, Reach reach) {
    Path resource = reach.object();
    Effect close =
        flow.firstOn(resource, effect -> effect.action() == Action.CLOSE && effect.isNow());
    if (close == null
        || reach.isWithin(close.views()::contains)
        || !resource.isDefinite()
        || !needsItOpen(reach)
        || (reach.isPast(step -> step.field() != null) && isReadAtOnce(flow, reach))
        || !isAlwaysClosed(flow, escape.effect(), resource)) {
      return;
    }
    if (program.origins().mayBe(resource, close.heap(), Trait.REUSABLE)
        || (!escape.isReturn()
            && (!escape.effect().where().isDirect()
                || isForgotten(flow, escape)
                || isWorkingState(flow, escape, reach)))) {
      return;
    }
    String what = names.of(resource, flow);
    String value =
        reach.holder() == null
            ? what + ", which is closed by then"
            : "a value that reads from " + what + " after it is closed";
    report(
            flow,
            escape.effect(),
            names.subject(resource, flow),
            Names.of(flow.routine()) + " " + escape.verb() + " " + value)
        .because(what + " is closed", close.where().origin())
        .certainIf(escape.isReturn() && !mayBeDoneWith(reach));
  }

  private boolean needsItOpen(Reach reach) {
    Reach holder = reach.holder();
    Step step = reach.step();
    boolean isResource = types.is(reach.object(), Trait.RESOURCE);
    if (holder == null || step == null) {
      return isResource;
    }
    if (step.isLink()) {
      return !step.equals(Step.RECEIVER)
          && (isResource || !step.equals(Step.BACKING))
          && !holder.isWithin(outer -> outer.root().code() != null);
    }
    return isResource && holder.object().root().code() == null && !step.equals(Step.KEY);
  }

  /**
   * An object of the project's own may have read all that it needs, and a caller that gets back
   * what it supplied may know better.
   */
  private static boolean mayBeDoneWith(Reach resource) {
    return resource.isPast(step -> step.field() != null)
        || (resource.holder() == null && resource.object().root().isInput());
  }

  /** An object that reads from a resource as it is made mostly keeps it only by the way. */
  private static boolean isReadAtOnce(Flow flow, Reach resource) {
    return flow.firstOn(
            resource.object(),
            effect ->
                effect.isNow()
                    && !effect.where().isDirect()
                    && (effect.action() == Action.USE || effect.action() == Action.ESCAPE))
        != null;
  }

  /** A field may hold a resource only so that the routine's helpers can get at it. */
  private static boolean isWorkingState(Flow flow, Escape store, Reach resource) {
    Predicate<Effect> uses =
        effect ->
            effect.target().equals(resource.object())
                && (effect.action() == Action.USE || effect.action() == Action.ESCAPE);
    return resource.holder() == null
        && flow.routes().next(store.effect().at(), uses, at -> false) != null;
  }

  /** Whether the field that held the value for a while is cleared again. */
  private static boolean isForgotten(Flow flow, Escape escape) {
    Step field = escape.effect().field();
    return field == null
        || !flow.heap().read(escape.effect().target(), field).any(escape.value()::contains);
  }

  private static boolean isAlwaysClosed(Flow flow, Effect after, Path resource) {
    Predicate<Effect> closes =
        effect ->
            effect.target().equals(resource) && effect.action() == Action.CLOSE && effect.certain();
    IntPredicate closing =
        at ->
            flow.firstAt(
                    at,
                    closes.or(
                        effect ->
                            effect.target().equals(resource) && effect.action() == Action.IS_NULL))
                != null;
    return flow.routes().next(after.at(), closes, at -> false) != null
        && !flow.routes().exits(after.at(), closing);
  }

  private void checkTask(Flow flow, Effect use) {
    Path resource = use.target();
    if (use.action() != Action.USE
        && !(types.is(resource, Trait.RESOURCE)
            && (use.action().reads() || use.action() == Action.ESCAPE))) {
      return;
    }
    if (!resource.isRoot()) {
      return;
    }
    Effect close =
        flow.routes()
            .next(
                use.at(),
                effect ->
                    effect.action() == Action.CLOSE
                        && effect.isNow()
                        && effect.target().equals(resource),
                at -> joins(flow, at));
    if (close != null
        && !isAwaited(flow, use)
        && isAlwaysClosed(flow, use, resource)
        && !program.origins().mayBe(resource, use.heap(), Trait.REUSABLE)) {
      String what = names.of(resource, flow);
      report(
              flow.body().node(use.at()).origin(),
              names.subject(resource, flow),
              "a task that runs later uses " + what + ", which may be closed by then")
          .because(what + " is closed", close.where().origin());
    }
  }

  private static boolean isAwaited(Flow flow, Effect task) {
    return task.timing() != Timing.LATER
        && (joins(flow, task.at())
            || flow.routes()
                    .next(
                        task.at(),
                        effect -> effect.action() == Action.JOIN && effect.isNow(),
                        at ->
                            flow.firstAt(
                                    at,
                                    other ->
                                        other.action() == Action.CLOSE
                                            && other.target().equals(task.target()))
                                != null)
                != null);
  }

  private static boolean joins(Flow flow, int at) {
    return flow.firstAt(at, effect -> effect.action() == Action.JOIN && effect.isNow()) != null;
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
          .because("the guard is taken", made.origin());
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
            .because("the guard is closed", close.where().origin());
        return;
      }
    }
  }

  private void reportUnclosed(Flow flow, Path guard) {
    Trace made = Objects.requireNonNull(guard.root().made());
    report(
        made.origin(),
        names.subject(guard, flow),
        "this guard is not always closed, and holds its lock until it is");
  }
}
