package dev.borrowcheck.engine.ir;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.CallShape;
import dev.borrowcheck.engine.domain.Fact;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One step of a {@link Body}. Every {@code int} names a {@link Slots slot}. */
public sealed interface Instruction {
  /** Whether it gives a variable a new value. */
  default boolean assigns(int variable) {
    return (this instanceof Move move && move.result() == variable)
        || (this instanceof Derive derive && derive.result() == variable)
        || (this instanceof Load load && load.result() == variable)
        || (this instanceof Call call && call.result() == variable);
  }

  /** The slots whose values it works with, a receiver first. */
  default List<Integer> operands() {
    List<Integer> slots = new ArrayList<>();
    if (this instanceof Call call) {
      slots.add(call.receiver());
      slots.addAll(call.arguments());
    } else if (this instanceof New made) {
      slots.addAll(made.constructor() == null ? List.of() : made.constructor().operands());
      made.captures().forEach(capture -> slots.add(capture.value()));
    } else if (this instanceof Load load) {
      slots.addAll(List.of(load.object(), load.index()));
    } else if (this instanceof Store store) {
      slots.addAll(List.of(store.object(), store.index(), store.value()));
    } else if (this instanceof Assume assume) {
      slots.addAll(List.of(assume.left(), assume.right()));
    } else if (this instanceof Move move) {
      slots.add(move.value());
    } else if (this instanceof Return exit) {
      slots.add(exit.value());
    }
    return slots;
  }

  default boolean reads(int slot) {
    return operands().contains(slot);
  }

  /** Does nothing; its successors are the ways on. */
  record Jump() implements Instruction {}

  record Move(int result, int value) implements Instruction {}

  /**
   * Computes a number, string or boolean from its operands; {@code adds} if it is the sum of two
   * ints.
   */
  record Derive(int result, List<Integer> operands, boolean adds) implements Instruction {}

  /** Reads a field, or the element at {@code index}. */
  record Load(int result, int object, Step step, int index) implements Instruction {}

  record Store(int object, Step step, int index, int value) implements Instruction {}

  /**
   * Makes an object, array or closure.
   *
   * @param captures what it holds before its constructor runs
   * @param code the body of a lambda or method reference
   * @param constructor the call that initialises it, whose receiver is {@code result}
   */
  record New(
      int result,
      Type type,
      Set<Trait> traits,
      List<Capture> captures,
      @Nullable MethodSymbol code,
      @Nullable Call constructor)
      implements Instruction {}

  /** An array's element, a captured variable or an enclosing instance. */
  record Capture(Step step, int value) {}

  /**
   * Calls a method.
   *
   * @param receiverType the static type of the receiver, or the class of a static method
   * @param arguments one for each declared parameter, so variable arguments come as an array
   * @param virtual whether an override may run instead
   */
  record Call(
      int result,
      Type resultType,
      MethodSymbol method,
      int receiver,
      Type receiverType,
      List<Integer> arguments,
      boolean virtual)
      implements Instruction {
    public CallShape shape() {
      return new CallShape(method, receiverType, resultType, 0);
    }
  }

  /** Takes an object's monitor. */
  record Enter(int object) implements Instruction {}

  /** Gives up the innermost monitors until only {@code keep} are held. */
  record Leave(int keep) implements Instruction {}

  /** States what a branch has just found out. */
  record Assume(int left, Fact.Relation relation, int right, boolean holds)
      implements Instruction {}

  /** Tests a value with {@code instanceof}. */
  record Test(int result, int value, Type type) implements Instruction {}

  record Cast(int value, Type type) implements Instruction {}

  /** Sets the result. Control goes on, through any {@code finally} code, to {@link Exit}. */
  record Return(int value) implements Instruction {}

  record Throw() implements Instruction {}

  /** The one normal end of a body. */
  record Exit() implements Instruction {}
}
