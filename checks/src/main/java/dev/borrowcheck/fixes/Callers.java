package dev.borrowcheck.fixes;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.classes.Members;
import dev.borrowcheck.classes.Program;
import dev.borrowcheck.flow.Flow;
import dev.borrowcheck.flow.Routes;
import dev.borrowcheck.flow.Views;
import dev.borrowcheck.ir.Outline;
import dev.borrowcheck.model.Action;
import dev.borrowcheck.model.Effect;
import dev.borrowcheck.model.Hold;
import dev.borrowcheck.model.Path;
import dev.borrowcheck.model.Root;
import dev.borrowcheck.model.Step;
import dev.borrowcheck.model.Trace;
import dev.borrowcheck.model.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Finds out whether code in the compilation relies on an alias that a copy would end. */
final class Callers {
  private final SourceFile file;
  private final Program program;

  Callers(SourceFile file) {
    this.file = file;
    this.program = file.program;
  }

  /** Whether a caller changes a field's value, or locks it, by way of what a getter returns. */
  boolean changeResultOf(MethodSymbol getter, VarSymbol field) {
    Set<MethodSymbol> getters = new HashSet<>(Set.of(getter));
    Deque<MethodSymbol> open = new ArrayDeque<>(getters);
    while (!open.isEmpty()) {
      Set<MethodSymbol> called = withOverridden(open.remove());
      for (Flow caller : of(called)) {
        Predicate<Path> isResult =
            object -> object.has(Step.field(field)) || isResultOf(object, called);
        for (Effect effect : caller.effects()) {
          if (reliesOn(effect, isResult) && !namesField(caller, effect, field)) {
            return true;
          } else if (effect.action() == Action.RETURN
              && isResult.test(effect.target())
              && getters.add(caller.routine())) {
            open.add(caller.routine());
          }
        }
      }
    }
    return false;
  }

  private static boolean isResultOf(Path object, Set<MethodSymbol> methods) {
    Trace made = object.root().kind() == Root.Kind.OPAQUE ? object.root().made() : null;
    return made != null && methods.contains(made.origin().callee());
  }

  private boolean reliesOn(Effect effect, Predicate<Path> isResult) {
    VarSymbol keeper = effect.storedField();
    return (effect.action().mutates()
            && isResult.test(effect.target())
            && (effect.action() != Action.STORE || !isPlainElement(effect.target())))
        || (keeper != null
            && effect.value().any(isResult)
            && !program.facts(keeper).changes().isEmpty())
        || effect.holds().stream()
            .anyMatch(
                hold ->
                    hold.kind() == Hold.Kind.MONITOR
                        && isResult.test(hold.path())
                        && hold.path().isDefinite());
  }

  /**
   * The copy of a collection holds the same elements, unless they are data and so may be copied
   * too.
   */
  private boolean isPlainElement(Path object) {
    return !object.isDefinite() && !file.types.isMutableData(file.types.typeOf(object));
  }

  /** Whether the code behind an effect gets at the field itself, and so needs no getter. */
  private boolean namesField(Flow caller, Effect effect, VarSymbol field) {
    for (Trace at = effect.where().callee(); at != null; at = at.callee()) {
      MethodSymbol routine = at.origin().routine();
      if (program.members(routine).mentioning(field).contains(routine)) {
        return true;
      }
    }
    TreePath routine = program.source().declaration(caller.routine());
    Tree tree = effect.where().origin().tree();
    TreePath code = routine == null || tree == null ? null : TreePath.getPath(routine, tree);
    return code != null && !Syntax.mentions(code, field).isEmpty();
  }

  /** Whether a caller goes on to change what it passed, or to read what the class has changed. */
  boolean keepUsingArgument(MethodSymbol routine, int index, boolean classChangesIt) {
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
                && (effect.where().isDirect()
                    || caller.firstAt(
                            effect.at(),
                            other ->
                                other.action() == Action.CALL
                                    && other.operands().stream()
                                        .anyMatch(passed -> passed.contains(argument)))
                        != null);
    IntPredicate renewed = Routes.renewing(Value.of(argument));
    Effect next = caller.routes().next(call.at(), uses, renewed);
    // A caller that empties the object, or refills it for the next call, takes it to be its own.
    return next != null
        && (classChangesIt
            || (next.action() != Action.CLEAR
                && !caller.routes().leads(next.at(), call.at(), renewed)));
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
    for (ClassSymbol type :
        file.compiledClasses().stream()
            .filter(type -> type.owner instanceof Symbol.PackageSymbol)
            .toList()) {
      Members members = program.members(type);
      if (methods.stream().anyMatch(method -> !members.mentioning(method).isEmpty())) {
        for (Outline outline : members.outlines()) {
          Flow flow =
              Collections.disjoint(outline.calls(), methods)
                  ? null
                  : program.flow(outline.routine());
          if (flow != null) {
            callers.add(flow);
          }
        }
      }
    }
    return callers;
  }
}
