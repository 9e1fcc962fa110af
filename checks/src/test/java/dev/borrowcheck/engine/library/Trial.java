package dev.borrowcheck.engine.library;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One call of a real method, on objects that are made for it. */
final class Trial {
  private final Executable method;

  /** The receiver, and then the arguments. */
  final Object[] operands;

  @Nullable Object result;

  Trial(Executable method, Object[] operands) {
    this.method = method;
    this.operands = operands;
  }

  /** An operand as model files name it. */
  static String name(int operand) {
    return operand == 0 ? "this" : "$" + operand;
  }

  /** Makes the call, and tells whether it returned. */
  boolean succeeds() {
    Object[] arguments = Arrays.copyOfRange(operands, 1, operands.length);
    try {
      result =
          method instanceof Constructor<?> constructor
              ? constructor.newInstance(arguments)
              : ((Method) method).invoke(operands[0], arguments);
      return true;
    } catch (InvocationTargetException thrown) {
      return false;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot call " + method, e);
    }
  }

  Trial called() {
    succeeds();
    return this;
  }
}
