package dev.borrowcheck.incremental;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.util.Context;

/** Tells whether members of two versions of a class are declared alike. */
public final class Declarations {
  private final Symbols symbols;

  public Declarations(Context javac) {
    symbols = new Symbols(Types.instance(javac), any -> true);
  }

  public long hashOf(Symbol member) {
    return symbols.declaration(member);
  }
}
