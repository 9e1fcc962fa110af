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
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A method, lambda, method reference, initialiser or implicit record accessor in the source. */
public final class Routine {
  private final TreePath path;
  private final Outline outline;
  int size;
  boolean erroneous;
  boolean closesResources;
  boolean takesRows;
  boolean aliasesData;
  boolean repeatsElementWrite;
  final List<MethodSymbol> repeatedCalls = new ArrayList<>(0);

  boolean hasAnnotatedVariables;

  Routine(MethodSymbol symbol, TreePath path) {
    this.path = path;
    this.outline = new Outline(symbol);
  }

  void call(MethodSymbol callee, boolean mayRepeat) {
    if ((mayRepeat || outline.calls().contains(callee)) && !repeatedCalls.contains(callee)) {
      repeatedCalls.add(callee);
    }
    outline.call(callee);
  }

  /** Adds what a lambda or a local class within it mentions, which may run any number of times. */
  void include(Routine inner) {
    inner.outline.calls().forEach(callee -> call(callee, true));
    repeatsElementWrite |= inner.outline.writesElements();
    outline.include(inner.outline);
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

  /** Whether it gives data a second name, as {@code old = items} or {@code old = items()} do. */
  public boolean aliasesData() {
    return aliasesData;
  }

  /** Whether it takes an array out of an array of arrays. */
  public boolean takesRows() {
    return takesRows;
  }

  /**
   * The methods that one run may call more than once: in a loop or a closure, or from two places.
   */
  public List<MethodSymbol> repeatedCalls() {
    return repeatedCalls;
  }

  /** Likewise, whether it may assign to an element of an array more than once. */
  public boolean repeatsElementWrite() {
    return repeatsElementWrite;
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
