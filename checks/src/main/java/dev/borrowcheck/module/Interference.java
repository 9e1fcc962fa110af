package dev.borrowcheck.module;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.leads.Lead;
import dev.borrowcheck.leads.Touch;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Looks for changes to the value of a field that its class or a caller would not expect. */
public final class Interference {
  private final Program program;
  private final VarSymbol field;
  private final FieldFacts facts;
  private final String name;

  public Interference(FieldFacts facts, Program program) {
    this.program = program;
    this.field = facts.field();
    this.facts = facts;
    this.name = "'" + field.name + "'";
  }

  /** The class changes the value in place. */
  public @Nullable Evidence changed() {
    if (facts.changes().isEmpty()) {
      return null;
    }
    boolean readsToo =
        facts.changes().stream().anyMatch(use -> !use.effect().action().inserts()) || isRead();
    for (Use change : facts.changes()) {
      Action action = change.effect().action();
      // What is only ever written to is a sink, which its caller means to read.
      if (change.within().isEmpty()
          && action != Action.STORE
          && (readsToo || !action.inserts())
          && isOwnRoutine(change.routine())
          && !remembers(change)) {
        return new Evidence(
            name + " is changed in place, and so is the caller's object", change.origin());
      }
    }
    return null;
  }

  /**
   * A map that a class consults, and fills with what it has made or found, is a cache or registry
   * that its caller means to share.
   */
  private boolean remembers(Use change) {
    Effect put = change.effect();
    Path entry = put.target().then(Step.ELEMENT);
    Predicate<Effect> consults =
        effect ->
            effect.target().equals(entry)
                || (effect.target().equals(put.target())
                    && effect.action().reads()
                    && !effect.key().isEmpty());
    return put.action() == Action.PUT
        && put.value().all(value -> !value.isParameter() && !program.types().isInert(value))
        && facts.changes().stream().allMatch(other -> other.within().isEmpty())
        && change.flow().first(consults) != null;
  }

  /** The routine that keeps an argument also changes it. */
  public @Nullable Evidence changedAtOnce(Flow keeper, Path argument) {
    Effect change =
        keeper.firstOn(
            argument,
            effect ->
                effect.action().mutates()
                    && effect.action() != Action.STORE
                    && effect.isExact()
                    && effect.where().leaf().routine().owner.equals(keeper.routine().owner));
    return change == null
        ? null
        : new Evidence(
            name + " is changed in place, and so is the caller's object", change.where().origin());
  }

  private boolean isRead() {
    Step step = Step.field(field);
    for (MethodSymbol routine : program.members(field).mentioning(field)) {
      Flow flow = Routines.constructs(routine) ? null : program.flow(routine);
      if (flow != null
          && flow.effectsWithin(step).stream()
              .anyMatch(effect -> effect.action().reads() || effect.action() == Action.RETURN)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Another class of the same file changes the value behind the back of the class's own methods.
   */
  public @Nullable Evidence changedFromOutside(MethodSymbol getter) {
    Use outside = null;
    boolean hasOwnWay = false;
    for (Use change : facts.changes()) {
      boolean byOwner = isOwnRoutine(change.origin().routine());
      hasOwnWay |= byOwner;
      Outline outline = program.members(field).outline(change.routine());
      if (!byOwner && outline != null && outline.calls().contains(getter)) {
        outside = change;
      }
    }
    return outside == null || !hasOwnWay
        ? null
        : new Evidence("a caller changes " + name + " from outside", outside.origin());
  }

  /** A caller in the same file goes on changing the argument that it passed. */
  public @Nullable Evidence reusedByCaller(MethodSymbol keeper, int parameter) {
    for (MethodSymbol caller : program.members(keeper).mentioning(keeper)) {
      Routine source = program.source().routine(caller);
      Flow flow =
          source != null && mayChangeArgument(source, keeper, parameter)
              ? program.flow(caller)
              : null;
      for (Effect call : flow == null ? List.<Effect>of() : flow.effects(Action.CALL)) {
        Value argument = call.operand(parameter);
        Predicate<Effect> overwrites =
            effect ->
                (effect.action() == Action.WRITE
                        || effect.action() == Action.FILL
                        || effect.action() == Action.CLEAR)
                    && effect.object().isSameAs(argument)
                    && effect.where().isDirect();
        Effect change =
            flow != null && keeper.equals(call.where().origin().callee())
                ? flow.routes().next(call.at(), overwrites, Routes.renewing(argument))
                : null;
        if (change != null) {
          return new Evidence("a caller overwrites what it passed", change.where().origin());
        }
      }
    }
    return null;
  }

  private boolean mayChangeArgument(Routine caller, MethodSymbol keeper, int parameter) {
    List<Touch> others = new ArrayList<>();
    Set<Symbol> passed = new HashSet<>();
    for (Touch touch : program.sketches().of(caller).touches()) {
      if (!keeper.equals(touch.callee())) {
        others.add(touch);
      } else if (parameter < touch.arguments().size()) {
        passed.addAll(touch.arguments().get(parameter).all());
      }
    }
    return program.targets().any(others, Lead.REWRITES, sources -> sources.any(passed::contains));
  }

  private boolean isOwnRoutine(MethodSymbol routine) {
    return routine.isEnclosedBy(field.enclClass());
  }
}
