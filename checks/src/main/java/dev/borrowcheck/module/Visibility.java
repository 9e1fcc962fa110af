package dev.borrowcheck.module;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;

/** Who can call a routine. */
public final class Visibility {
  private Visibility() {}

  /** Whether code outside the top-level class can name a class. */
  public static boolean isNameable(ClassSymbol type) {
    for (Symbol at = type; !(at instanceof Symbol.PackageSymbol); at = at.owner) {
      if (!(at instanceof ClassSymbol) || at.isPrivate()) {
        return false;
      }
    }
    return true;
  }

  /** Whether code outside the top-level class can call a routine, by any type that declares it. */
  public static boolean isOutward(MethodSymbol routine, Program program) {
    return !routine.isPrivate()
        && (isNameable(routine.enclClass())
            || program.contract(routine).overridden().stream()
                .anyMatch(parent -> isNameable(parent.enclClass())));
  }

  /** Whether any other package can call a routine, by any type that declares it. */
  public static boolean isPublished(MethodSymbol routine, Program program) {
    return isPublic(routine)
        || program.contract(routine).overridden().stream().anyMatch(Visibility::isPublic);
  }

  /** Whether a declaration and all classes around it are public. */
  public static boolean isPublic(Symbol declaration) {
    for (Symbol at = declaration; !(at instanceof Symbol.PackageSymbol); at = at.owner) {
      if ((at.flags() & Flags.PUBLIC) == 0
          || !(at.equals(declaration) || at instanceof ClassSymbol)) {
        return false;
      }
    }
    return true;
  }
}
