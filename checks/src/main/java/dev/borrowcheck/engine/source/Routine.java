package dev.borrowcheck.engine.source;

import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.tree.JCTree;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.ir.Outline;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A method, lambda, method reference, initialiser or implicit record accessor in the source. */
public final class Routine {
  private final TreePath path;
  private final Outline outline;
  int size;
  boolean erroneous;
  boolean closesResources;

  boolean hasAnnotatedVariables;

  Routine(MethodSymbol symbol, TreePath path) {
    this.path = path;
    this.outline = new Outline(symbol);
  }

  public MethodSymbol symbol() {
    return outline.routine();
  }

  /** The declaration; for an implicit accessor, that of its field. */
  public TreePath path() {
    return path;
  }

  public Tree tree() {
    return path.getLeaf();
  }

  public List<? extends VariableTree> parameters() {
    if (tree() instanceof MethodTree method) {
      return method.getParameters();
    }
    return tree() instanceof LambdaExpressionTree lambda ? lambda.getParameters() : List.of();
  }

  /** The interface method that a lambda or method reference implements. */
  public @Nullable MethodSymbol function(TypeFacts types) {
    ClassSymbol target =
        tree() instanceof JCTree.JCFunctionalExpression closure
            ? types.classOf(closure.type)
            : null;
    return target == null ? null : types.function(target);
  }

  /** Whether it, or a lambda in it, has a try-with-resources. */
  public boolean closesResources() {
    return closesResources;
  }

  /** Whether it has an {@code assert}, which its body leaves out. */
  public boolean asserts() {
    return outline.asserts();
  }

  public boolean hasAnnotatedVariables() {
    return hasAnnotatedVariables;
  }

  /** Whether it is a record's constructor that assigns the fields without saying so. */
  public boolean assignsComponents() {
    return RoutineLowering.assignsComponentsImplicitly(symbol());
  }

  /** Whether it holds a compile error, and so is not analysed. */
  public boolean isErroneous() {
    return erroneous;
  }

  public Outline outline() {
    return outline;
  }
}
