package dev.borrowcheck.fixes.aliases;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.flow.Views;
import dev.borrowcheck.fixes.editing.SourceFile;
import dev.borrowcheck.module.Program;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Finds out whether code in the compilation relies on an alias that a copy would end. */
public final class Callers {

  private final Program program;

  public Callers(SourceFile file) {

    this.program = file.program;
  }

  /** Whether a caller changes or locks what a getter returns, or has others do so. */
  public boolean changeResultOf(MethodSymbol getter) {
    Set<MethodSymbol> getters = new HashSet<>(Set.of(getter));
    Deque<MethodSymbol> open = new ArrayDeque<>(getters);
    while (!open.isEmpty()) {
      Set<MethodSymbol> called = withOverridden(open.remove());
      for (Flow caller : of(called)) {
        Results results = new Results(program, caller, called);
        if (results.areChanged()) {
          return true;
        } else if (results.areReturned() && getters.add(caller.routine())) {
          open.add(caller.routine());
        }
      }
    }
    return false;
  }

  /** Whether a caller goes on to change what it passed, or to read what the class has changed. */
  public boolean keepUsingArgument(MethodSymbol routine, int index, boolean classChangesIt) {
    Set<MethodSymbol> called = withOverridden(routine);
    for (Flow caller : of(called)) {
      for (Effect call : caller.effects(Action.CALL)) {
        if (called.contains(call.where().origin().callee())
            && Views.shown(call.operand(index), call.heap())
                .any(argument -> isUsedAfter(caller, call, argument, classChangesIt))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isUsedAfter(Flow caller, Effect call, Path argument, boolean classChangesIt) {
    VarSymbol field = argument.field();
    if (field != null
        && field.owner instanceof ClassSymbol
        && (classChangesIt || !program.facts(field).changes().isEmpty())) {
      return true;
    }
    Predicate<Effect> uses =
        effect ->
            effect.target().startsWith(argument)
                && (effect.action().mutates() || classChangesIt)
                && (effect.where().isDirect() || isPassed(argument, caller, effect.at()));
    IntPredicate renewed = Routes.renewing(Value.of(argument));
    Effect next = caller.routes().next(call, uses, renewed);
    // A caller that empties the object, or refills it for the next call, takes it to be its own.
    return next != null
        && (classChangesIt
            || (next.action() != Action.CLEAR
                && !caller.routes().leads(next.at(), call.at(), renewed)));
  }

  private static boolean isPassed(Path object, Flow flow, int instruction) {
    Effect call = Operand.callAt(flow, instruction);
    return call != null && call.operands().stream().anyMatch(operand -> operand.contains(object));
  }

  private Set<MethodSymbol> withOverridden(MethodSymbol method) {
    Set<MethodSymbol> methods = new HashSet<>(program.contract(method).overridden());
    // A call of Iterable.iterator() or the like is no sign of this class.
    methods.removeIf(inherited -> program.library().describes(inherited.enclClass()));
    methods.add(method);
    return methods;
  }

  /** The routines that call any of some methods. */
  private List<Flow> of(Set<MethodSymbol> methods) {
    List<Flow> callers = new ArrayList<>();
    for (MethodSymbol routine :
        methods.stream()
            .flatMap(method -> program.index().mentioningWithLambdas(method).stream())
            .distinct()
            .toList()) {
      Flow flow = program.flow(routine);
      if (flow != null) {
        callers.add(flow);
      }
    }
    return callers;
  }
}
