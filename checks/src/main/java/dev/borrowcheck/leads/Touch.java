package dev.borrowcheck.leads;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call, or an assignment to a field or array element, as a {@link Sketch} sees it. */
public final class Touch {
  private final @Nullable Symbol member;
  private final List<Sources> operands;
  private final int order;
  private final int repeatedFrom;

  Touch(@Nullable Symbol member, List<Sources> operands, int order, int repeatedFrom) {
    this.member = member;
    this.operands = operands;
    this.order = order;
    this.repeatedFrom = repeatedFrom;
  }

  /** None for an assignment. */
  public @Nullable MethodSymbol callee() {
    return member instanceof MethodSymbol callee ? callee : null;
  }

  /** The field assigned, if one is. */
  public @Nullable VarSymbol field() {
    return member instanceof VarSymbol field ? field : null;
  }

  /** The receiver or the object assigned to, and then the arguments or the value. */
  public List<Sources> operands() {
    return operands;
  }

  public Sources receiver() {
    return operands.get(0);
  }

  public List<Sources> arguments() {
    return operands.subList(1, operands.size());
  }

  /** Whether it is written to run after another, leaving loops aside. */
  public boolean follows(Touch other) {
    return order > other.order;
  }

  /** Whether a loop or closure may run it again while a variable stays as it is. */
  public boolean repeatsWith(VarSymbol variable) {
    return repeatedFrom >= 0
        && (variable.owner instanceof ClassSymbol || variable.pos < repeatedFrom);
  }
}
