package dev.borrowcheck.module.aliases;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.fields.FieldFacts;
import dev.borrowcheck.module.index.Ability;
import dev.borrowcheck.module.locks.LockOrder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Tells which instructions may change the object in a field, themselves or through any callee. */
public final class Changers implements Predicate<Point> {
  private static final int MAX_ROUTINES = 3000;

  private final Program program;
  private final Step field;
  private final Set<MethodSymbol> routines = new HashSet<>();

  /** Whether a library may call one of the routines, as it does a task or a listener. */
  private boolean includesCallback;

  public Changers(Program program, VarSymbol field) {
    this.program = program;
    this.field = Step.field(field);
    FieldFacts facts = program.facts(field);
    Deque<MethodSymbol> open = new ArrayDeque<>();
    Stream.concat(facts.changes().stream(), facts.outsideChanges().stream())
        .forEach(change -> open.add(change.routine()));
    while (!open.isEmpty() && routines.size() <= MAX_ROUTINES) {
      MethodSymbol routine = open.remove();
      if (routines.add(routine)) {
        Set<MethodSymbol> declarations = program.calls().declarations(routine);
        includesCallback |=
            Routines.isLambda(routine)
                || program.contract(routine).overridden().size() >= declarations.size();
        open.addAll(declarations);
        open.addAll(program.calls().callers(routine));
      }
    }
  }

  /** Whether nothing changes the object once its owner is made. */
  boolean isEmpty() {
    return routines.isEmpty();
  }

  @Override
  public boolean test(Point point) {
    Instruction.Call call = point.call();
    if (call != null && (routines.contains(call.method()) || routines.size() > MAX_ROUTINES)) {
      return true;
    }
    boolean letsOthersRun =
        call != null
            && !Printing.prints(point)
            && (LockOrder.waits(call.method())
                || (includesCallback
                    && (Callers.isFunction(call.method(), program.types())
                        || program.abilities().has(call.method(), Ability.RUNS))));
    return (letsOthersRun && !isEmpty())
        || point.flow().firstAt(point.at(), this::mayChange) != null;
  }

  private boolean mayChange(Effect effect) {
    return (effect.action().mutates() && effect.target().has(field))
        || (includesCallback
            && (effect.action() == Action.RUN
                || effect.action() == Action.SPAWN
                || effect.action() == Action.JOIN));
  }
}
