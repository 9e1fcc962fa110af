package dev.borrowcheck.module.threads;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.tree.JCTree;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.ir.Outline;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.calls.CallSite;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Which classes and methods a container calls from many threads, as the models say. */
public final class Containers {
  /** How a container comes to call a method. */
  public enum Role {
    /** For each request, on many threads at once. */
    HANDLER,
    /** Through any other bean, since it is a method of a singleton. */
    SERVICE,
    /** From one thread of its own, while requests run. */
    TIMER,
    /** Before the first request, after the last, or with all others held off. */
    ALONE,
    /** Not at all. */
    NONE
  }

  /** How many annotations may lie between a declaration and the one that a model names. */
  private static final int MAX_HOPS = 3;

  private final Program program;

  public Containers(Program program) {
    this.program = program;
  }

  public Role roleOf(MethodSymbol method) {
    if (method.isStatic() || Routines.constructs(method) || Routines.isLambda(method)) {
      return Role.NONE;
    }
    Set<Trait> own = annotated(method);
    Set<Trait> ofClass = annotated(method.owner);
    Summary callback = program.library().callback(method);
    if (own.contains(Trait.LIFECYCLE) || (callback != null && callback.effects().isEmpty())) {
      return Role.ALONE;
    } else if (ofClass.contains(Trait.SERIAL) && !isShared(method)) {
      return Role.NONE;
    } else if ((callback != null && isShared(method))
        || own.contains(Trait.HANDLER)
        || overridesHandler(method)) {
      return Role.HANDLER;
    } else if (!isShared(method)) {
      return Role.NONE;
    } else if (own.contains(Trait.SERIAL)) {
      return Role.TIMER;
    }
    return (method.flags() & Flags.PUBLIC) != 0 ? Role.SERVICE : Role.NONE;
  }

  /** Whether several threads may be in a method at once, or in it and in another. */
  public boolean isEntry(MethodSymbol method) {
    Role role = roleOf(method);
    return role != Role.ALONE && role != Role.NONE;
  }

  /** Whether all threads call a method on one object, rather than each on its own. */
  public boolean isShared(MethodSymbol method) {
    ClassSymbol type = method.enclClass();
    Summary callback = program.library().callback(method);
    return !isScoped(type)
        && (isSingleton(type)
            || annotated(method).contains(Trait.SINGLETON)
            || (callback != null && spawns(callback) && !isKeptByMakers(type)));
  }

  /**
   * Whether no container gets the objects of a class: each goes into its maker's own collection.
   */
  private boolean isKeptByMakers(ClassSymbol type) {
    List<CallSite> sites =
        type.isPrivate()
            ? program.members(type).outlines().stream()
                .map(Outline::routine)
                .filter(routine -> routine.isConstructor() && routine.owner.equals(type))
                .flatMap(constructor -> program.calls().sites(constructor).stream())
                .toList()
            : List.of();
    return !sites.isEmpty()
        && sites.stream()
            .allMatch(
                site ->
                    site.flow()
                            .first(
                                keeping ->
                                    keeping.action() == Action.ADD
                                        && keeping.target().start().isThis()
                                        && keeping.value().contains(site.call().target()))
                        != null);
  }

  public boolean isSingleton(ClassSymbol type) {
    return annotated(type).contains(Trait.SINGLETON) && !isScoped(type);
  }

  public boolean isScoped(ClassSymbol type) {
    return annotated(type).contains(Trait.SCOPED) || program.types().is(type.type, Trait.SCOPED);
  }

  private static boolean spawns(Summary callback) {
    return callback.effects().stream().anyMatch(effect -> effect.action() == Action.SPAWN);
  }

  /** The routes of a singleton are often declared on an interface. */
  private boolean overridesHandler(MethodSymbol method) {
    return isSingleton(method.enclClass())
        && program.types().overridden(method).stream()
            .anyMatch(inherited -> annotated(inherited).contains(Trait.HANDLER));
  }

  /** Whether the module calls a method, but never from several threads at once. */
  public boolean isOnlyCalledAlone(MethodSymbol method) {
    return isOnlyCalledAlone(method, new HashSet<>());
  }

  private boolean isOnlyCalledAlone(MethodSymbol method, Set<MethodSymbol> seen) {
    Set<MethodSymbol> callers = program.calls().callers(method);
    return !callers.isEmpty()
        && (callers.stream().map(this::around).allMatch(caller -> runsAlone(caller, seen))
            || isOnlyCalledByMakers(method));
  }

  /** Whoever has just made an object sets it up before any container gets it. */
  private boolean isOnlyCalledByMakers(MethodSymbol method) {
    List<CallSite> sites = program.calls().sites(method);
    return !sites.isEmpty()
        && sites.stream().allMatch(site -> site.call().object().all(Path::isFresh));
  }

  private boolean runsAlone(MethodSymbol routine, Set<MethodSymbol> seen) {
    Role role = roleOf(routine);
    return Routines.constructs(routine)
        || Routines.isLambda(routine)
        || role == Role.ALONE
        || role == Role.TIMER
        || (role != Role.HANDLER && (!seen.add(routine) || isOnlyCalledAlone(routine, seen)));
  }

  /** The method in which a lambda is written, if its source shows one; else the routine itself. */
  private MethodSymbol around(MethodSymbol routine) {
    Routine lambda = Routines.isLambda(routine) ? program.source().routine(routine) : null;
    if (lambda != null) {
      for (Tree tree : lambda.path()) {
        if (tree instanceof JCTree.JCMethodDecl method) {
          return method.sym;
        }
      }
    }
    return routine;
  }

  private Set<Trait> annotated(Symbol declaration) {
    return declaration.getRawAttributes().isEmpty() ? Set.of() : annotated(declaration, MAX_HOPS);
  }

  /** An annotation that no model names has the traits of its own, as a stereotype does. */
  private Set<Trait> annotated(Symbol declaration, int hops) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    for (Attribute.Compound annotation : declaration.getRawAttributes()) {
      traits.addAll(program.library().traitsOf(annotation));
      if (hops > 0 && !program.library().describes(annotation.type)) {
        traits.addAll(annotated(annotation.type.tsym, hops - 1));
      }
    }
    return traits;
  }
}
