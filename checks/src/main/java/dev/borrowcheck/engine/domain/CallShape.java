package dev.borrowcheck.engine.domain;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;

/**
 * What can be seen of a call without analysing anything.
 *
 * @param receiver the static type of the receiver, or the class of a static method
 * @param trueArguments bit {@code i} is set if argument {@code i} is known to be {@code true} or 1
 */
public record CallShape(MethodSymbol method, Type receiver, Type result, int trueArguments) {
  public static CallShape of(MethodSymbol method, Type receiver) {
    return new CallShape(method, receiver, method.getReturnType(), 0);
  }
}
