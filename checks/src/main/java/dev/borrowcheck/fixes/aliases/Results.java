package dev.borrowcheck.fixes.aliases;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.flow.Reach;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.module.Program;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * What a body does with the results of some methods. It follows slots, since the flow tells which
 * object is changed but not whether the reference came from a getter or from the field.
 */
final class Results {
  private final Program program;
  private final Flow flow;

  /** The slots that hold a result. */
  private final Set<Integer> whole = new HashSet<>();

  /** Those, and the slots that hold a part of one, a view of one, or a closure over one. */
  private final Set<Integer> reaching = new HashSet<>();

  private int firstCall = Integer.MAX_VALUE;

  Results(Program program, Flow flow, Set<MethodSymbol> methods) {
    this.program = program;
    this.flow = flow;
    for (int known = -1; known < whole.size() + reaching.size(); ) {
      known = whole.size() + reaching.size();
      for (int at = 0; at < flow.body().size(); at++) {
        follow(at, methods);
      }
    }
  }

  private void follow(int at, Set<MethodSymbol> methods) {
    Instruction instruction = flow.body().instruction(at);
    if (instruction instanceof Instruction.Call call && methods.contains(call.method())) {
      firstCall = Math.min(firstCall, at);
      whole.add(call.result());
      reaching.add(call.result());
    } else if (instruction instanceof Instruction.Move move && reaching.contains(move.value())) {
      reaching.add(move.result());
      if (whole.contains(move.value())) {
        whole.add(move.result());
      }
    } else if (instruction instanceof Instruction.Load load && reaching.contains(load.object())) {
      reaching.add(load.result());
    } else if (instruction instanceof Instruction.Call call
        && !program.types().isInert(call.resultType())
        && (reaching.contains(call.receiver())
            || (call.method().isStatic()
                && call.arguments().stream().anyMatch(reaching::contains)))) {
      reaching.add(call.result());
    } else if (instruction instanceof Instruction.New closure
        && closure.captures().stream().anyMatch(capture -> reaching.contains(capture.value()))) {
      reaching.add(closure.result());
    }
  }

  boolean areReturned() {
    return IntStream.range(0, flow.body().size())
        .anyMatch(
            at ->
                flow.body().instruction(at) instanceof Instruction.Return exit
                    && whole.contains(exit.value()));
  }

  boolean areChanged() {
    return IntStream.range(0, flow.body().size()).anyMatch(this::changes);
  }

  private boolean changes(int at) {
    Instruction instruction = flow.body().instruction(at);
    if (instruction instanceof Instruction.Enter monitor) {
      return whole.contains(monitor.object());
    } else if (instruction instanceof Instruction.Store store) {
      VarSymbol field = store.step().field();
      return field == null
          ? reaching.contains(store.object())
              && flow.firstAt(at, change -> isOlder(change.target())) != null
          : whole.contains(store.object())
              || (whole.contains(store.value()) && !program.facts(field).changes().isEmpty());
    }
    Instruction.Call call = flow.callAt(at);
    Effect passing = Operand.callAt(flow, at);
    if (call == null || passing == null) {
      return false;
    }
    for (int i = 0; i < call.arguments().size(); i++) {
      if (changes(passing, call.arguments().get(i), passing.operand(i))) {
        return true;
      }
    }
    return changes(passing, call.receiver(), passing.object());
  }

  private boolean changes(Effect call, int slot, Value operand) {
    if (!reaching.contains(slot)) {
      return false;
    }
    List<Path> passed =
        Reach.from(operand, call.heap()).stream()
            .map(Reach::object)
            .filter(object -> object.root().kind() != Root.Kind.THIS || !object.isRoot())
            .toList();
    // A copy shares the elements, unless they are data and so may be copied too.
    Predicate<Path> isCopied =
        object ->
            program.types().isMutableData(program.types().typeOf(object))
                || (whole.contains(slot) && operand.contains(object));
    return flow.firstAt(
            call.at(),
            effect ->
                effect.action().mutates()
                    && isOlder(effect.target())
                    && isCopied.test(effect.target())
                    && passed.stream().anyMatch(effect.target()::startsWith))
        != null;
  }

  /** What is made after the call, such as a copy of its result, is the caller's own. */
  private boolean isOlder(Path object) {
    return !object.isFresh() || object.root().index() <= firstCall;
  }
}
