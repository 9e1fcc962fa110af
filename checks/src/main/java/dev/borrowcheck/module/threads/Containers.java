package dev.borrowcheck.module.threads;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.Trait;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.module.Program;
import java.util.Set;

/** Which classes and methods a container calls from many threads, as the models say. */
public final class Containers {
  private final Program program;
  private final TypeFacts types;

  public Containers(Program program) {
    this.program = program;
    this.types = program.types();
  }

  /** Whether requests reach a method on several threads at once, on one object. */
  public boolean isEntry(MethodSymbol method) {
    if (method.isStatic()
        || method.isPrivate()
        || method.isConstructor()
        || !(method.owner instanceof ClassSymbol type)) {
      return false;
    }
    return isHandler(method)
        ? isSingleton(type) || isCalledByThreads(method)
        : isSingleton(type) && (method.flags() & Flags.PUBLIC) != 0 && !isLifecycle(method);
  }

  /** Whether a method is known to be called for each request, rather than merely open to them. */
  public boolean isHandler(MethodSymbol method) {
    return isAnnotated(method, Trait.HANDLER) || isCalledByThreads(method);
  }

  private boolean isCalledByThreads(MethodSymbol method) {
    Summary framework = program.library().callback(method);
    return framework != null
        && framework.effects().stream().anyMatch(effect -> effect.action() == Action.SPAWN);
  }

  private boolean isSingleton(ClassSymbol type) {
    if (type.getRawAttributes().isEmpty() || !isAnnotated(type, Trait.SINGLETON)) {
      return false;
    }
    return type.getRawAttributes().stream()
        .noneMatch(
            annotation ->
                says(annotation.type.tsym, Trait.SCOPED, 2)
                    && annotation.values.stream()
                        .noneMatch(member -> member.snd.getValue().equals("singleton")));
  }

  /**
   * The container runs these before the first request or after the last, and so whatever only they
   * call.
   */
  private boolean isLifecycle(MethodSymbol method) {
    return isAnnotated(method, Trait.LIFECYCLE)
        || (program.library().callback(method) != null && !isCalledByThreads(method));
  }

  /** Whether the module calls a method, but only while objects are being set up. */
  public boolean isOnlyCalledAtStart(MethodSymbol method) {
    Set<MethodSymbol> callers = program.calls().callers(method);
    return !callers.isEmpty()
        && callers.stream()
            .allMatch(
                caller ->
                    Routines.constructs(caller)
                        || Routines.isLambda(caller)
                        || isLifecycle(caller));
  }

  private boolean isAnnotated(Symbol symbol, Trait trait) {
    return symbol.getRawAttributes().stream()
        .anyMatch(annotation -> says(annotation.type.tsym, trait, 2));
  }

  /**
   * An annotation may have the trait through one of its own, as a project's own stereotype does.
   */
  private boolean says(Symbol annotation, Trait trait, int hops) {
    return types.is(annotation.type, trait)
        || (hops > 0
            && annotation instanceof ClassSymbol type
            && !program.library().describes(type)
            && annotation.getRawAttributes().stream()
                .anyMatch(meta -> says(meta.type.tsym, trait, hops - 1)));
  }
}
