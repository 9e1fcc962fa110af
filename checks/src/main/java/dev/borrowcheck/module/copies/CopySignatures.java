package dev.borrowcheck.module.copies;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.index.Ability;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which routines can count as making a copy: a constructor or static method that takes one object
 * of its class's family or builder, and a method that returns one.
 */
final class CopySignatures {
  private final Program program;
  private final TypeFacts types;
  private final Builders builders;

  CopySignatures(Program program, Builders builders) {
    this.program = program;
    this.types = program.types();
    this.builders = builders;
  }

  boolean fits(MethodSymbol routine) {
    ClassSymbol owner = routine.enclClass();
    List<Type> parameters = routine.type.getParameterTypes();
    if (routine.isConstructor()) {
      if (parameters.size() > 1) {
        Outline outline = owner.equals(parameters.get(0).tsym) ? program.outline(routine) : null;
        return outline != null
            && (changesData(outline)
                || copiesData(outline)
                || outline.calls().stream()
                    .filter(
                        callee ->
                            callee.isPrivate()
                                && callee.owner.equals(owner)
                                && !callee.isConstructor())
                    .map(program::outline)
                    .anyMatch(this::changesData));
      }
      ClassSymbol only = parameters.size() == 1 ? types.classOf(parameters.get(0)) : null;
      return only != null
          && !program.library().describes(only)
          && (types.extend(owner, only) || areBuilderAndProduct(owner, only));
    }
    Type result = routine.getReturnType();
    if (result.hasTag(TypeTag.VOID)) {
      return mayAssign(routine);
    }
    ClassSymbol made = types.classOf(result);
    Outline outline =
        made == null
                || Routines.isLambda(routine)
                || (types.isInert(result) && !isRelative(owner, made))
            ? null
            : program.outline(routine);
    if (made == null || outline == null || outline.calls().isEmpty()) {
      return false;
    } else if (routine.isStatic() ? parameters.size() != 1 : !parameters.isEmpty()) {
      return !routine.isStatic()
          && (mayBeOwnClass(result, owner)
              ? makesVariant(outline) || mayWither(outline)
              : isRelative(owner, made) && builders.mayBeBuilder(made));
    }
    ClassSymbol from = routine.isStatic() ? types.classOf(parameters.get(0)) : owner;
    return from != null
        && !program.library().describes(from)
        && (mayBeOwnClass(result, from)
            || areBuilderAndProduct(from, made)
            || (builders.mayBeBuilder(made) && builds(made, from))
            || (builders.mayBeBuilder(from)
                && outline.calls().stream()
                    .anyMatch(
                        callee ->
                            callee.isConstructor()
                                && !program.library().describes(callee.enclClass()))));
  }

  /**
   * Whether a method may make an object that exists already like another, as {@code
   * copyFrom(other)} does. One that a copy routine calls is a step of that.
   */
  private boolean mayAssign(MethodSymbol method) {
    List<Type> parameters = method.type.getParameterTypes();
    ClassSymbol other =
        !parameters.isEmpty()
                && !method.isStatic()
                && parameters.stream().skip(1).allMatch(type -> type.hasTag(TypeTag.BOOLEAN))
            ? types.classOf(parameters.get(0))
            : null;
    Outline outline =
        other != null
                && types.extend(method.enclClass(), other)
                && !program.library().describes(other)
            ? program.outline(method)
            : null;
    return outline != null
        && outline.assigned().size() > 1
        && (copiesData(outline)
            || outline.calls().stream()
                .anyMatch(callee -> callee.name.equals(callee.name.table.names.clone)))
        && program.index().mentioning(method).stream()
            .noneMatch(
                caller ->
                    caller.isConstructor()
                        || (!caller.getReturnType().hasTag(TypeTag.VOID) && fits(caller)));
  }

  private boolean copiesData(Outline outline) {
    return outline.clonesArray()
        || outline.calls().stream()
            .anyMatch(callee -> program.abilities().isModelledWith(callee, Ability.GIVES_COPY));
  }

  private boolean changesData(@Nullable Outline outline) {
    return outline != null && (outline.writesElements() || Builders.changesData(outline, program));
  }

  /** A method with parameters counts if it clones its object, or makes another and changes data. */
  private boolean makesVariant(Outline outline) {
    ClassSymbol owner = outline.routine().enclClass();
    for (MethodSymbol callee : outline.calls()) {
      boolean isOwn = types.extend(owner, callee.owner);
      boolean makes =
          callee.isConstructor()
              ? callee.owner.equals(owner)
              : isOwn
                  && callee.type.getParameterTypes().isEmpty()
                  && mayBeOwnClass(callee.getReturnType(), owner);
      if ((isOwn && callee.name.equals(callee.name.table.names.clone))
          || (makes && Builders.changesData(outline, program))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a method makes another object of its class from one argument and its own fields. */
  private static boolean mayWither(Outline outline) {
    Symbol owner = outline.routine().owner;
    return outline.routine().type.getParameterTypes().size() == 1
        && !outline.fields().isEmpty()
        && outline.assigned().isEmpty()
        && outline.calls().stream()
            .anyMatch(callee -> callee.isConstructor() && callee.owner.equals(owner));
  }

  /** Whether a class, wherever it is declared, is the one thing that a builder makes. */
  private boolean builds(ClassSymbol builder, ClassSymbol product) {
    Set<Symbol> made = new HashSet<>();
    for (Symbol member : builder.members().getSymbols()) {
      if (member instanceof MethodSymbol method
          && !method.isStatic()
          && method.type.getParameterTypes().isEmpty()
          && method.getReturnType().tsym instanceof ClassSymbol result
          && method.getReturnType().hasTag(TypeTag.CLASS)
          && !result.equals(builder)
          && !program.library().describes(result)) {
        made.add(result);
      }
    }
    return made.equals(Set.of(product));
  }

  private boolean areBuilderAndProduct(ClassSymbol one, ClassSymbol other) {
    return isRelative(one, other) && (builders.mayBeBuilder(one) || builders.mayBeBuilder(other));
  }

  /** Builders are declared in or beside what they build. */
  private static boolean isRelative(ClassSymbol one, ClassSymbol other) {
    return one.outermostClass().equals(other.outermostClass());
  }

  boolean mayBeOwnClass(Type type, ClassSymbol owner) {
    ClassSymbol symbol = types.classOf(type);
    return symbol != null && types.extend(owner, symbol);
  }

  /**
   * A class with several constructors that take an object of its kind and more shares state by
   * design.
   */
  boolean derivesVariants(ClassSymbol type) {
    int count = 0;
    for (Symbol constructor : type.members().getSymbolsByName(type.name.table.names.init)) {
      List<Type> parameters = constructor.type.getParameterTypes();
      ClassSymbol first = parameters.size() < 2 ? null : types.classOf(parameters.get(0));
      count +=
          first != null && !program.library().describes(first) && types.extend(type, first) ? 1 : 0;
    }
    return count >= 2;
  }
}
