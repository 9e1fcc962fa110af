package dev.borrowcheck.leads;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Root;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sets of a call's operands, as bits. The receiver is number 0, and the parameters follow. */
final class Operands {
  static final int NONE = 0;
  static final int RECEIVER = 1;

  /** Static state, which a caller can name without passing it. */
  static final int STATICS = 1 << 30;

  static final int ALL = Integer.MAX_VALUE;

  /** Operands from here on share a bit. */
  private static final int LAST = 29;

  private Operands() {}

  /** Variable arguments all count as the last parameter. */
  static int bit(@Nullable MethodSymbol method, int operand) {
    int last = method != null && method.isVarArgs() ? method.type.getParameterTypes().size() : LAST;
    return 1 << Math.min(operand, Math.min(last, LAST));
  }

  static boolean has(int operands, @Nullable MethodSymbol method, int operand) {
    return (operands & bit(method, operand)) != 0;
  }

  /** The operand at which a path of a model starts. */
  static int of(Path path, MethodSymbol method) {
    Root root = path.root();
    return root.kind() == Root.Kind.PARAMETER
        ? bit(method, root.index() + 1)
        : root.kind() == Root.Kind.THIS ? RECEIVER : NONE;
  }

  /** The operands of a method that some sources within it stand for. */
  static int among(Set<Symbol> sources, MethodSymbol method) {
    int operands = NONE;
    for (Symbol source : sources) {
      if (source instanceof MethodSymbol) {
        operands |=
            source.isStatic() && source.outermostClass().equals(method.outermostClass())
                ? STATICS
                : NONE;
      } else if (source instanceof VarSymbol && source.isStatic()) {
        operands |= STATICS;
      } else if (source instanceof ClassSymbol
          || source.owner instanceof ClassSymbol
          || (source.owner instanceof MethodSymbol around && !around.equals(method))) {
        // This object, perhaps its field, or a variable that it captured.
        operands |= RECEIVER;
      } else if (method.params != null && method.params.contains(source)) {
        operands |= bit(method, method.params.indexOf(source) + 1);
      }
    }
    return operands;
  }
}
