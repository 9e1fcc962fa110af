package dev.borrowcheck.module.borrows;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Slots;
import dev.borrowcheck.module.Program;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells the instructions that set a variable against its own object, got by another name: {@code
 * new Range(from, to)}, or {@code old.size() < items.size()}.
 */
final class Contrasts {
  /** What an object was asked, by way of a slot. */
  private record Answer(List<Object> question, int asked, Value object) {}

  private final Program program;
  private final Flow flow;
  private final int variable;
  private final Value object;

  Contrasts(Program program, Flow flow, int variable, Value object) {
    this.program = program;
    this.flow = flow;
    this.variable = variable;
    this.object = object;
  }

  boolean isAt(int at) {
    Instruction.Call call = flow.callAt(at);
    if (call != null && call.method().isStatic() && call.resultType().hasTag(TypeTag.VOID)) {
      // So a test asserts that the two are alike, and arraycopy() moves elements within one array.
      return false;
    }
    return (call != null && takesBoth(at, call)) || takesAnswersOfBoth(at);
  }

  /** A variable that keeps the value of an earlier round has the same name, but another term. */
  private boolean isObject(Value other) {
    return other.isSameAs(object) && other.term().equals(object.term());
  }

  private boolean takesBoth(int at, Instruction.Call call) {
    Effect made = flow.firstAt(at, effect -> effect.action() == Action.CALL);
    if (made == null || !call.reads(variable)) {
      return false;
    }
    boolean takesOther = call.receiver() != variable && isObject(made.object());
    for (int i = 0; i < call.arguments().size(); i++) {
      takesOther |= call.arguments().get(i) != variable && isObject(made.operand(i));
    }
    // One that it changes by one name and reads by the other is for Overlaps to weigh.
    return takesOther
        && !mayAllowForOne(call.method())
        && flow.firstAt(at, effect -> effect.action().mutates() && object.contains(effect.target()))
            == null;
  }

  /** A method may test for one object, and one that is out of sight may work in place. */
  private boolean mayAllowForOne(MethodSymbol method) {
    Flow callee = program.flow(method);
    return callee != null
        ? callee.comparesInputs()
        : program.library().possible(method).isEmpty()
            && !method.isConstructor()
            && method.type.getParameterTypes().stream().anyMatch(program.types()::isMutableData);
  }

  private boolean takesAnswersOfBoth(int at) {
    List<Integer> operands = flow.body().instruction(at).operands();
    List<Answer> answers = new ArrayList<>();
    for (int operand : operands.size() < 2 ? List.<Integer>of() : operands) {
      Answer answer = operand < Slots.NONE ? answerIn(operand, at) : null;
      if (answer != null) {
        answers.add(answer);
      }
    }
    for (Answer own : answers) {
      for (Answer other : own.asked == variable ? answers : List.<Answer>of()) {
        if (other.asked != variable
            && isObject(other.object)
            && other.question.equals(own.question)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The answer in a temporary, if nothing is changed between the question and its use. */
  private @Nullable Answer answerIn(int temporary, int use) {
    for (int at = use - 1; at >= 0; at--) {
      Instruction instruction = flow.body().instruction(at);
      if (flow.firstAt(at, effect -> effect.action().mutates()) != null) {
        return null;
      } else if (instruction.assigns(temporary)) {
        Effect read = flow.firstAt(at, effect -> effect.action().reads());
        Value asked = read == null ? Value.NONE : read.object();
        if (instruction instanceof Instruction.Call call) {
          return new Answer(List.of(call.method(), call.arguments()), call.receiver(), asked);
        }
        return instruction instanceof Instruction.Load load && load.index() != Slots.NONE
            ? new Answer(List.of(load.index()), load.object(), asked)
            : null;
      }
    }
    return null;
  }
}
