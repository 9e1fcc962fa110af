package dev.borrowcheck.engine.ir;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A source of code: the trees being compiled, or the class path. */
public interface Bodies {
  /**
   * The routines with code in a top-level class and all classes within it, in a fixed order. Empty
   * if the class is not from this source.
   */
  List<Outline> outlines(ClassSymbol outermost);

  /**
   * Builds the body of a routine, anew on each call. Null if this source has none.
   *
   * @throws OverBudgetException if the body is too large
   */
  @Nullable Body body(MethodSymbol routine, boolean withAssertions);

  /** The body as it runs with assertions disabled. */
  default @Nullable Body body(MethodSymbol routine) {
    return body(routine, false);
  }

  /** The outline of one routine; null if its code is not in sight. */
  @Nullable Outline outline(MethodSymbol routine);
}
