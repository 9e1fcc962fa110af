package dev.borrowcheck.engine.bytecode;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.engine.domain.Step;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.ir.BodyBuilder;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.ir.Slots;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;

/** Finds the slots of a method's local variables, and the captured values among its parameters. */
final class Locals {
  private final BodyBuilder body;
  private final TypeFacts types;
  private final Signature signature;
  private final ClassSymbol owner;
  private final boolean isLambda;
  private final Map<Integer, Integer> slots = new HashMap<>();

  /** Each variable with the type of what it was last assigned; class files declare none. */
  private final Map<Integer, Operand> values = new HashMap<>();

  /** The parameters that source code would find in the object or closure. */
  private final Map<Integer, Step> captured = new HashMap<>();

  Locals(BodyBuilder body, Signature signature, Code code, TypeFacts types) {
    this.body = body;
    this.types = types;
    this.signature = signature;
    this.owner = code.file.symbol;
    this.isLambda = Routines.isLambda(signature.routine());
    int local = 0;
    if (!code.method.is(Opcodes.ACC_STATIC)) {
      if (isLambda) {
        captured.put(local++, Step.outer(owner));
      } else {
        values.put(local++, new Operand(Slots.THIS, owner.type));
      }
    }
    declareParameters(local, Descriptors.parameters(code.method.descriptor()));
  }

  private void declareParameters(int first, List<String> parameters) {
    int local = first;
    for (int position = 0; position < parameters.size(); position++) {
      int index = signature.declared(position);
      Step step = signature.captures().get(position);
      if (index >= 0) {
        Type type = signature.routine().type.getParameterTypes().get(index);
        slots.put(local, Slots.parameter(index));
        values.put(local, new Operand(Slots.parameter(index), type));
      } else if (step != null) {
        captured.put(local, step);
      }
      local += Descriptors.words(parameters.get(position));
    }
  }

  /** Whether the object holds something before this constructor runs. */
  boolean isCaptured(Step step) {
    return signature.captures().containsValue(step);
  }

  /** The slot of {@code this} as the source means it. */
  int self() {
    return isLambda ? body.load(Slots.THIS, Step.outer(owner)) : Slots.THIS;
  }

  Operand read(int local) {
    Step step = captured.get(local);
    if (step != null) {
      return new Operand(body.load(Slots.THIS, step), types.typeOf(Type.noType, step));
    }
    return values.getOrDefault(local, Operand.NONE);
  }

  void write(int local, Operand value, Frame frame) {
    captured.remove(local);
    if (value.isUnmade()) {
      // Set aside while a constructor's argument is computed, as by a switch that holds a try.
      values.put(local, value);
      return;
    }
    int slot = slots.computeIfAbsent(local, key -> body.newVariable());
    keepOldValue(slot, frame.stack);
    body.emit(new Instruction.Move(slot, value.slot));
    values.put(local, new Operand(slot, value.type));
  }

  /** In {@code a[i++]} the stack still needs what the variable held. */
  private void keepOldValue(int slot, List<Operand> stack) {
    for (int i = 0; i < stack.size(); i++) {
      if (stack.get(i).slot == slot) {
        int copy = body.newVariable();
        body.emit(new Instruction.Move(copy, slot));
        stack.set(i, new Operand(copy, stack.get(i).type));
      }
    }
  }
}
