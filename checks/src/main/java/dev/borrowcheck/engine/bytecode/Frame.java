package dev.borrowcheck.engine.bytecode;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.objectweb.asm.Opcodes;

/** The operand stack and the count of monitors held. Like the JVM, it counts in words. */
final class Frame {
  final List<Operand> stack = new ArrayList<>();
  int monitors;

  void push(Operand value) {
    stack.add(value);
  }

  void push(Operand value, int words) {
    for (int i = 0; i < words; i++) {
      stack.add(i == 0 ? value : Operand.NONE);
    }
  }

  Operand pop() {
    return stack.remove(stack.size() - 1);
  }

  Operand pop(int words) {
    return popWords(words).get(0);
  }

  List<Operand> popWords(int words) {
    List<Operand> top = stack.subList(stack.size() - words, stack.size());
    List<Operand> popped = List.copyOf(top);
    top.clear();
    return popped;
  }

  List<Operand> popArguments(String descriptor) {
    List<String> parameters = Descriptors.parameters(descriptor);
    Operand[] arguments = new Operand[parameters.size()];
    for (int i = arguments.length - 1; i >= 0; i--) {
      arguments[i] = pop(Descriptors.words(parameters.get(i)));
    }
    return List.of(arguments);
  }

  /** Carries out one of the instructions from {@code POP} to {@code SWAP}. */
  void shuffle(int opcode) {
    switch (opcode) {
      case Opcodes.POP -> pop();
      case Opcodes.POP2 -> pop(2);
      case Opcodes.SWAP -> Collections.swap(stack, stack.size() - 1, stack.size() - 2);
      case Opcodes.DUP, Opcodes.DUP_X1, Opcodes.DUP_X2 -> duplicate(1, opcode - Opcodes.DUP);
      default -> duplicate(2, opcode - Opcodes.DUP2);
    }
  }

  private void duplicate(int words, int skipped) {
    int top = stack.size() - words;
    stack.addAll(top - skipped, List.copyOf(stack.subList(top, stack.size())));
  }
}
