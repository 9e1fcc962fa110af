package dev.borrowcheck.source;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import dev.borrowcheck.ir.Outline;

/** A method, lambda, method reference, initialiser or implicit record accessor in the source. */
public final class Routine {
  private final TreePath path;
  private final Outline outline;
  int size;
  boolean erroneous;
  boolean iterates;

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

  public Outline outline() {
    return outline;
  }

  /** Whether it holds an enhanced {@code for} over something other than an array. */
  public boolean iterates() {
    return iterates;
  }
}
