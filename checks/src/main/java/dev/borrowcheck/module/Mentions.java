package dev.borrowcheck.module;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.engine.ir.Routines;

/** Names routines in a sentence that is read far from them. */
public final class Mentions {
  private Mentions() {}

  /** Such as "Cart.items()", "a constructor of Cart" or "a lambda in Cart". */
  public static String of(MethodSymbol routine) {
    ClassSymbol owner = routine.enclClass();
    while (owner.isAnonymous() && owner.owner.enclClass() != null) {
      owner = owner.owner.enclClass();
    }
    if (Routines.isLambda(routine)) {
      return "a lambda in " + owner.name;
    } else if (Routines.constructs(routine)) {
      return (routine.isConstructor() ? "a constructor of " : "an initialiser of ") + owner.name;
    }
    return owner.name + "." + routine.name + "()";
  }
}
