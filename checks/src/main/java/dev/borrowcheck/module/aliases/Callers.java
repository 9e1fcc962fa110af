package dev.borrowcheck.module.aliases;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.module.Program;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Every call in the module that may run a method. A proof needs them all, where the call graph
 * stops at those that are evidence enough.
 */
public final class Callers {
  private static final int MAX_CALLERS = 200;

  private final Program program;
  private final MethodSymbol method;
  private final Set<MethodSymbol> declarations = new LinkedHashSet<>();

  public Callers(Program program, MethodSymbol method) {
    this.program = program;
    this.method = method;
    declarations.add(method);
    declarations.addAll(program.contract(method).overridden());
  }

  /** The routines that name the method, or one that it overrides. */
  public Set<MethodSymbol> routines() {
    Set<MethodSymbol> routines = new LinkedHashSet<>();
    for (MethodSymbol declared : declarations) {
      routines.addAll(program.index().mentioningWithLambdas(declared));
    }
    return routines;
  }

  /** The calls in all of them; null if the code of one is not in sight. */
  public @Nullable List<Point> all() {
    List<Point> calls = new ArrayList<>();
    Set<MethodSymbol> routines = routines();
    for (MethodSymbol routine : routines) {
      Flow flow = routines.size() > MAX_CALLERS ? null : program.wholeFlow(routine);
      if (flow == null) {
        return null;
      }
      calls.addAll(in(flow));
    }
    return calls;
  }

  /** The calls in one routine. */
  public List<Point> in(Flow caller) {
    return Point.in(caller, point -> mayRun(point.call()));
  }

  /** A call of {@code iterator()} on a {@code List} does not run that of a class that is none. */
  private boolean mayRun(Instruction.@Nullable Call call) {
    if (call == null || !declarations.contains(call.method())) {
      return false;
    }
    TypeFacts types = program.types();
    ClassSymbol receiver = types.classOf(call.receiverType());
    return call.method().equals(method)
        || (call.virtual()
            && (receiver == null
                || types.extend(method.enclClass(), receiver)
                || types.extend(receiver, method.owner)));
  }

  /** Whether a library may call the method and pass the result on, as it does a supplier's. */
  public boolean includeLibrary() {
    return declarations.stream()
        .anyMatch(
            declared ->
                program.library().describes(declared.enclClass())
                    && isFunction(declared, program.types()));
  }

  /** Whether a method is that of a functional interface, so that any code may stand behind it. */
  public static boolean isFunction(MethodSymbol method, TypeFacts types) {
    return method.owner.isInterface()
        && method.equals(types.function(method.enclClass()))
        && !method.owner.equals(types.symbols().iterableType.tsym);
  }
}
