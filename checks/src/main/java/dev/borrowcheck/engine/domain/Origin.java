package dev.borrowcheck.engine.domain;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where an instruction comes from.
 *
 * @param routine the method, lambda or initialiser that holds it
 * @param tree its expression or statement; none in a class file
 * @param line its line in a class file, or 0
 * @param callee the method that it calls, if it is a call
 */
public record Origin(
    MethodSymbol routine, @Nullable Tree tree, int line, @Nullable MethodSymbol callee) {
  // Written out, since a record's own methods are slow to start.
  @Override
  public boolean equals(Object other) {
    return other instanceof Origin origin
        && routine.equals(origin.routine)
        && Objects.equals(tree, origin.tree)
        && line == origin.line
        && Objects.equals(callee, origin.callee);
  }

  @Override
  public int hashCode() {
    return Objects.hash(routine, tree, line, callee);
  }
}
