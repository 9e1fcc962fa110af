package dev.borrowcheck.module.threads;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.module.Program;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;

/** Tells a field that is used like a local variable of one call from a setting or a cache. */
public final class RequestState {
  private final Program program;
  private final Flow flow;
  private final Effect store;
  private final Step step;
  private final Path field;

  /** Takes a store into a field. */
  public RequestState(Program program, Flow flow, Effect store) {
    this.program = program;
    this.flow = flow;
    this.store = store;
    this.step = Objects.requireNonNull(store.field());
    this.field = store.target().then(step);
  }

  /** As in {@code if (banner == null) banner = ...}, where it does no harm if two threads do it. */
  public boolean fillsOnFirstUse() {
    return store.condition().any(fact -> fact.subject().equals(field));
  }

  /** As in {@code hits++}. */
  public boolean counts() {
    return store.value().any(value -> value.isDerived() && value.underived().equals(field));
  }

  /** Whether the value comes from the call's arguments, or is made anew for every call. */
  public boolean belongsToCall() {
    return store.value().any(value -> comesFromArgument(value, new HashSet<>()))
        || (store.value().any(Path::isFresh) && store.condition().isAlways());
  }

  /**
   * As in {@code started = System.nanoTime()}: every call stores a number that it has asked for.
   */
  public boolean isMeasured() {
    return store.condition().isAlways()
        && store.where().isDirect()
        && Objects.requireNonNull(step.field()).type.isPrimitive()
        && flow.body().instruction(store.at()) instanceof Instruction.Store stored
        && store.at() > 0
        && flow.body().instruction(store.at() - 1) instanceof Instruction.Call call
        && call.result() == stored.value();
  }

  /**
   * Whether another of the methods that a framework calls in turn for a request reads the field.
   */
  public boolean isReadByLaterStage() {
    return program.library().callback(flow.routine()) != null
        && program.facts(Objects.requireNonNull(step.field())).reaching().stream()
            .filter(
                other ->
                    !other.equals(flow.routine())
                        && new Containers(program).roleOf(other) == Containers.Role.HANDLER)
            .anyMatch(other -> reads(other, new HashSet<>()));
  }

  private boolean comesFromArgument(Path value, Set<Path> seen) {
    Root root = value.root();
    return root.kind() == Root.Kind.PARAMETER
        || (root.isLocal()
            && seen.add(value.start())
            && flow.firstAt(root.index(), call -> takesArgument(call, seen)) != null);
  }

  private boolean takesArgument(Effect call, Set<Path> seen) {
    return call.action() == Action.CALL
        && (comesFromArgument(call.target(), seen)
            || call.operands().stream()
                .anyMatch(operand -> operand.any(value -> comesFromArgument(value, seen))));
  }

  /** Whether the same call goes on to read the field, and so may get another thread's value. */
  public boolean isReadBack() {
    Set<MethodSymbol> seen = new HashSet<>(Set.of(flow.routine()));
    for (int at = 0; at < flow.body().size(); at++) {
      if ((at == store.at() || flow.routes().leads(store.at(), at)) && reads(flow, at, seen)) {
        return true;
      }
    }
    return false;
  }

  private boolean reads(Flow in, int at, Set<MethodSymbol> seen) {
    Instruction instruction = in.body().instruction(at);
    if (instruction instanceof Instruction.Load load) {
      return load.step().equals(step);
    }
    MethodSymbol next =
        instruction instanceof Instruction.Call call
            ? call.method()
            : instruction instanceof Instruction.New closure ? closure.code() : null;
    return next != null && reads(next, seen);
  }

  private boolean reads(MethodSymbol next, Set<MethodSymbol> seen) {
    Flow callee =
        program.types().extend(flow.routine().enclClass(), next.owner)
                && !program.library().describes(next.enclClass())
                && seen.add(next)
            ? program.flow(next)
            : null;
    for (int i = 0; callee != null && i < callee.body().size(); i++) {
      if (reads(callee, i, seen)) {
        return true;
      }
    }
    return false;
  }
}
