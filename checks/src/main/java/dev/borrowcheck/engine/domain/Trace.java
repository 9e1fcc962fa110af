package dev.borrowcheck.engine.domain;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import org.jspecify.annotations.Nullable;

/** The calls that lead from an instruction of one body down to where something really happens. */
public record Trace(Origin origin, @Nullable Trace callee) {
  public Origin leaf() {
    Trace last = this;
    while (last.callee != null) {
      last = last.callee;
    }
    return last.origin;
  }

  public boolean isDirect() {
    return callee == null;
  }

  /** Whether it ends in the body of the method that is called first. */
  public boolean isInDirectCallee() {
    return callee != null && callee.isDirect();
  }

  public boolean passesThrough(MethodSymbol routine) {
    for (Trace at = this; at != null; at = at.callee) {
      if (at.origin.routine().equals(routine)) {
        return true;
      }
    }
    return false;
  }

  /** This trace, continued by one that starts in its callee. */
  public Trace then(@Nullable Trace rest) {
    return rest == null ? this : new Trace(origin, callee == null ? rest : callee.then(rest));
  }
}
