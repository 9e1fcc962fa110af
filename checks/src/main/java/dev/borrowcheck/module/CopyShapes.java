package dev.borrowcheck.module;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Dispatch;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.source.Routine;
import java.util.List;
import java.util.function.Predicate;

/** What signatures and outlines tell about copying, before anything is analysed. */
final class CopyShapes {
  private final Program program;
  private final Builders builders;

  CopyShapes(Program program, Builders builders) {
    this.program = program;
    this.builders = builders;
  }

  /** Rules out most routines by their signature and outline. */
  boolean mayCopy(MethodSymbol routine) {
    ClassSymbol owner = routine.enclClass();
    List<Type> parameters = routine.type.getParameterTypes();
    if (routine.isConstructor()) {
      ClassSymbol only =
          parameters.size() == 1 && !isPlainVariant(routine)
              ? types().classOf(parameters.get(0))
              : null;
      return only != null
          && !program.library().describes(only)
          && (types().extend(owner, only)
              || (isRelative(owner, only)
                  && (builders.mayBeBuilder(owner) || builders.mayBeBuilder(only))));
    }
    Outline outline = program.members(routine).outline(routine);
    Type result = routine.getReturnType();
    ClassSymbol made = types().classOf(result);
    if (outline == null
        || made == null
        || Routines.isLambda(routine)
        || (types().isInert(result) && !isRelative(owner, made))) {
      return false;
    }
    if (routine.isStatic() ? parameters.size() != 1 : !parameters.isEmpty()) {
      boolean clones =
          outline.calls().stream()
              .anyMatch(
                  callee ->
                      callee.name.equals(callee.name.table.names.clone)
                          && types().extend(owner, callee.owner));
      return !routine.isStatic()
          && mayBeOwnClass(result, owner)
          && (clones
              || (outline.calls().stream().anyMatch(callee -> makes(callee, owner))
                  && program.leads().changesData(outline)))
          && mayReturnNew(routine, owner);
    }
    ClassSymbol from = routine.isStatic() ? types().classOf(parameters.get(0)) : owner;
    return from != null
        && !program.library().describes(from)
        && (mayBeOwnClass(result, from)
            || ((builders.mayBeBuilder(from) || builders.mayBeBuilder(made))
                && (isRelative(from, made)
                    || outline.calls().stream().anyMatch(MethodSymbol::isConstructor))))
        && outline.calls().stream()
            .anyMatch(callee -> callee.isConstructor() || !types().isInert(callee.getReturnType()))
        && mayReturnNew(routine, from);
  }

  /** Whether a routine may return a new object of a class's family, or its builder or product. */
  private boolean mayReturnNew(MethodSymbol routine, ClassSymbol from) {
    Routine source = program.source().routine(routine);
    Predicate<Symbol> makes =
        symbol -> {
          if (!(symbol instanceof MethodSymbol maker)) {
            return false;
          }
          ClassSymbol made = maker.enclClass();
          if (!maker.isConstructor()) {
            return maker.name.equals(maker.name.table.names.clone)
                || (!program.library().describes(made)
                    && program.source().nest(made) == null
                    && !Dispatch.isAbstract(maker));
          }
          return !made.isAnonymous()
              && (types().extend(made, from)
                  || (types().extend(from, made) && !made.equals(types().symbols().objectType.tsym))
                  || (!program.library().describes(made)
                      && (builders.mayBeBuilder(from) || builders.mayBeBuilder(made))));
        };
    return source == null
        || program
            .sketches()
            .mayReturn(
                source,
                makes,
                callee -> !callee.isConstructor() && !program.leads().isModelled(callee));
  }

  /** A variant's constructor matters only if it goes on to change what it shares. */
  private boolean isPlainVariant(MethodSymbol constructor) {
    Outline outline =
        derivesVariants(constructor.enclClass())
            ? program.members(constructor).outline(constructor)
            : null;
    return outline != null && !program.leads().changesData(outline);
  }

  /** Builders are declared in or beside what they build. */
  private static boolean isRelative(ClassSymbol one, ClassSymbol other) {
    return one.outermostClass().equals(other.outermostClass());
  }

  boolean mayBeOwnClass(Type type, ClassSymbol owner) {
    ClassSymbol symbol = types().classOf(type);
    return symbol != null && types().extend(owner, symbol);
  }

  private boolean makes(MethodSymbol callee, ClassSymbol type) {
    return callee.isConstructor()
        ? callee.owner.equals(type)
        : callee.type.getParameterTypes().isEmpty()
            && types().extend(type, callee.owner)
            && mayBeOwnClass(callee.getReturnType(), type);
  }

  /**
   * A class with several constructors that take an object of its kind and more shares state by
   * design.
   */
  boolean derivesVariants(ClassSymbol type) {
    int count = 0;
    for (Symbol constructor : type.members().getSymbolsByName(type.name.table.names.init)) {
      List<Type> parameters = constructor.type.getParameterTypes();
      ClassSymbol first = parameters.size() < 2 ? null : types().classOf(parameters.get(0));
      count +=
          first != null && !program.library().describes(first) && types().extend(type, first)
              ? 1
              : 0;
    }
    return count >= 2;
  }

  private TypeFacts types() {
    return program.types();
  }
}
