package dev.borrowcheck.engine.bytecode;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import org.jspecify.annotations.Nullable;

/**
 * A lambda or method reference.
 *
 * @param signature lines up with the arguments of the instruction that makes the closure, after any
 *     enclosing instance
 * @param lambda the method that holds a lambda's code
 * @param target what a method reference calls
 * @param targetClass the class or receiver that a method reference names
 */
record Closure(
    Signature signature, @Nullable Member lambda, @Nullable MethodSymbol target, Type targetClass) {

  MethodSymbol routine() {
    return signature.routine();
  }
}
