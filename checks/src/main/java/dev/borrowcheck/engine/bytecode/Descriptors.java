package dev.borrowcheck.engine.bytecode;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Takes descriptors apart. Keeps ASM's {@code Type} away from the code that uses javac's. */
final class Descriptors {
  private Descriptors() {}

  static List<String> parameters(String method) {
    List<String> parameters = new ArrayList<>();
    for (Type parameter : Type.getArgumentTypes(method)) {
      parameters.add(parameter.getDescriptor());
    }
    return parameters;
  }

  static String result(String method) {
    return Type.getReturnType(method).getDescriptor();
  }

  /** How many stack entries or local variables a value takes. */
  static int words(String type) {
    return switch (type.charAt(0)) {
      case 'V' -> 0;
      case 'J', 'D' -> 2;
      default -> 1;
    };
  }

  /** The descriptor for the operand of an instruction, which is a class's name or an array type. */
  static String ofOperand(String type) {
    return Type.getObjectType(type).getDescriptor();
  }

  /** The descriptor in a class literal or method type; null for any other constant. */
  static @Nullable String ofConstant(Object constant) {
    return constant instanceof Type type ? type.getDescriptor() : null;
  }
}
