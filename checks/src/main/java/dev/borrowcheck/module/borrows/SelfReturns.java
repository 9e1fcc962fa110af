package dev.borrowcheck.module.borrows;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Routes;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Slots;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.index.Ability;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the calls that change and return their receiver or a scratch buffer, and whose result is
 * taken for another object.
 */
public final class SelfReturns {

  /**
   * One such call.
   *
   * @param earlier the call whose result this one's is taken to differ from; none if that is the
   *     receiver
   * @param use where the two are told apart
   */
  public record Mistake(Effect call, @Nullable Effect earlier, Origin use) {}

  /**
   * A call that changes its receiver and returns it.
   *
   * @param kept the variable that gets the result, or else the call's own slot
   */
  private record Mutation(Effect call, int receiver, int kept, boolean isNamed) {}

  private final Program program;
  private final TypeFacts types;

  public SelfReturns(Program program) {
    this.program = program;
    this.types = program.types();
  }

  /**
   * To append to a library's builder or buffer is taken for what it is, and a resource is no value.
   */
  public boolean mayReturnItself(MethodSymbol callee) {
    return !callee.isStatic()
        && callee.owner.equals(callee.getReturnType().tsym)
        && !types.isInert(callee.owner.type)
        && !types.extend(callee.owner.type, "java.lang.AutoCloseable")
        && (!program.library().describes(callee.enclClass())
            || (callee.type.getParameterTypes().isEmpty()
                && program.library().mayCause(callee, Action.WRITE)));
  }

  /** Whether a method may fill a buffer of its own with what it is given, and return that. */
  public boolean mayReturnScratch(MethodSymbol callee) {
    return !callee.type.getParameterTypes().isEmpty()
        && program.types().isMutableData(callee.getReturnType())
        && !program.library().describes(callee.enclClass())
        && program.abilities().has(callee, Ability.GIVES_FIELD)
        && program.abilities().has(callee, Ability.OVERWRITES);
  }

  public List<Mistake> in(Flow flow) {
    List<Mistake> found = new ArrayList<>();
    for (Effect call : flow.effects(Action.CALL)) {
      Mutation first = mutation(flow, call);
      Mistake mistake = first == null ? null : secondResult(flow, first);
      if (mistake == null && first != null && first.isNamed && returnsReceiver(flow, call)) {
        mistake = comparison(flow, first);
      }
      if (mistake != null) {
        found.add(mistake);
      }
    }
    return found;
  }

  private @Nullable Mutation mutation(Flow flow, Effect call) {
    Instruction.Call made = call.action() == Action.CALL ? flow.callAt(call.at()) : null;
    if (made == null || !(returnsReceiver(flow, call) || returnsScratch(flow, call))) {
      return null;
    }
    int variable =
        flow.body().instruction(call.at() + 1) instanceof Instruction.Move move
                && move.value() == made.result()
            ? move.result()
            : Slots.NONE;
    return variable == made.receiver()
        ? null
        : new Mutation(
            call,
            made.receiver(),
            variable == Slots.NONE ? made.result() : variable,
            variable != Slots.NONE);
  }

  private boolean returnsReceiver(Flow flow, Effect call) {
    Instruction.Call made = flow.callAt(call.at());
    return made != null
        && call.isExact()
        && mayReturnItself(made.method())
        && flow.resultAt(call.at()).isSameAs(call.object())
        && changes(flow, call.at(), call);
  }

  private boolean returnsScratch(Flow flow, Effect call) {
    Instruction.Call made = flow.callAt(call.at());
    Path buffer = flow.resultAt(call.at()).only();
    return made != null
        && buffer != null
        && buffer.field() != null
        && buffer.isDefinite()
        && mayReturnScratch(made.method())
        && flow.firstAt(call.at(), change -> change.target().equals(buffer) && overwrites(change))
            != null;
  }

  /** A write at a slot that the caller picks leaves what the other slots hold. */
  private static boolean overwrites(Effect change) {
    return (change.action() == Action.CLEAR || change.action() == Action.WRITE)
        && !change.key().any(key -> !key.isUnknown())
        && change.occurrence().undecided().isAlways();
  }

  /** As in {@code near = base.times(2); far = base.times(5); near.length()}. */
  private @Nullable Mistake secondResult(Flow flow, Mutation first) {
    IntPredicate lost =
        losing(flow, first, first.kept).or(Routes.renewing(flow.resultAt(first.call.at())));
    Effect next =
        flow.routes().next(first.call, call -> isSibling(flow, first, mutation(flow, call)), lost);
    Mutation second = next == null ? null : mutation(flow, next);
    for (int at = 0; second != null && at < flow.body().size(); at++) {
      List<Integer> operands = flow.body().instruction(at).operands();
      if (operands.contains(first.kept)
          && (first.isNamed || operands.contains(second.kept))
          && flow.routes().leads(second.call.at(), at, lost)) {
        return new Mistake(second.call, first.call, originOf(flow, at));
      }
    }
    return null;
  }

  private static boolean isSibling(Flow flow, Mutation first, @Nullable Mutation second) {
    return second != null
        && flow.resultAt(second.call.at()).isSameAs(flow.resultAt(first.call.at()))
        && second.receiver == first.receiver
        && second.kept != first.kept
        && second.isNamed == first.isNamed;
  }

  /** As in {@code next = place.plus(step); next.length() - place.length()}. */
  private @Nullable Mistake comparison(Flow flow, Mutation mutation) {
    IntPredicate lost =
        losing(flow, mutation, mutation.kept)
            .or(losing(flow, mutation, mutation.receiver))
            .or(at -> changes(flow, at, mutation.call));
    List<Object> askedOfResult = new ArrayList<>();
    List<Object> askedOfReceiver = new ArrayList<>();
    for (int at = 0; at < flow.body().size(); at++) {
      Instruction instruction = flow.body().instruction(at);
      Object question =
          instruction instanceof Instruction.Load load
              ? load.step()
              : instruction instanceof Instruction.Call call
                      && types.isInert(call.resultType())
                      && call.receiver() != Slots.NONE
                      && !changes(flow, at, mutation.call)
                  ? call.method()
                  : null;
      List<Integer> operands =
          question == null ? List.of() : flow.body().instruction(at).operands();
      boolean isResult = !operands.isEmpty() && operands.get(0) == mutation.kept;
      if ((isResult || (!operands.isEmpty() && operands.get(0) == mutation.receiver))
          && flow.routes().leads(mutation.call.at(), at, lost)) {
        (isResult ? askedOfResult : askedOfReceiver).add(question);
        if ((isResult ? askedOfReceiver : askedOfResult).contains(question)
            || operands.containsAll(List.of(mutation.kept, mutation.receiver))) {
          return new Mistake(mutation.call, null, originOf(flow, at));
        }
      }
    }
    return null;
  }

  private static boolean changes(Flow flow, int at, Effect call) {
    return flow.firstAt(
            at, change -> change.action().mutates() && change.target().startsWith(call.target()))
        != null;
  }

  /** The instructions that give a slot another value than it has just after a mutation. */
  private static IntPredicate losing(Flow flow, Mutation mutation, int slot) {
    return at ->
        at == mutation.call.at()
            || (at != mutation.call.at() + 1
                && flow.body().instruction(at) instanceof Instruction.Move move
                && move.result() == slot);
  }

  private static Origin originOf(Flow flow, int at) {
    return flow.body().node(at).origin();
  }
}
