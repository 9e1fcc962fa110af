package dev.borrowcheck.engine.source;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.Collection;
import java.util.List;
import org.checkerframework.nullaway.dataflow.cfg.node.Node;
import org.checkerframework.nullaway.dataflow.cfg.node.NodeVisitor;

/** A node of a graph that stands for a whole expression or {@link #isPlain plain} statement. */
final class Leaf extends Node {
  final JCTree tree;

  /** The statement or switch that an expression is a part of. */
  final Tree parent;

  /** How many monitors are held here. The graph has no exit from one on a jump or throw. */
  final int monitors;

  Leaf(JCTree tree, Tree parent, int monitors) {
    super(tree.type == null ? Type.noType : tree.type);
    this.tree = tree;
    this.parent = parent;
    this.monitors = monitors;
  }

  /**
   * Whether a tree needs no graph, since it has no jump, handler or monitor.
   *
   * @param inTry whether a {@code finally} may lie between a return and the exit
   */
  static boolean isPlain(JCTree tree, boolean inTry) {
    if (tree instanceof JCTree.JCBlock block) {
      for (JCTree statement : block.stats) {
        if (!isPlain(statement, inTry)) {
          return false;
        }
      }
      return true;
    } else if (tree instanceof JCTree.JCIf choice) {
      return isPlain(choice.thenpart, inTry)
          && (choice.elsepart == null || isPlain(choice.elsepart, inTry));
    } else if (tree instanceof JCTree.JCEnhancedForLoop loop) {
      return isPlain(loop.body, inTry);
    } else if (tree instanceof JCTree.JCWhileLoop loop) {
      return !TreeInfo.skipParens(loop.cond).type.isTrue() && isPlain(loop.body, inTry);
    } else if (tree instanceof JCTree.JCForLoop loop) {
      return loop.cond != null && isPlain(loop.body, inTry);
    }
    return switch (tree.getTag()) {
      case EXEC, VARDEF, THROW, ASSERT, CLASSDEF, SKIP -> true;
      case RETURN -> !inTry;
      default -> !(tree instanceof JCTree.JCStatement || tree instanceof JCTree.JCCatch);
    };
  }

  @Override
  public Tree getTree() {
    return tree;
  }

  @Override
  public Collection<Node> getOperands() {
    return List.of();
  }

  @Override
  public <R, P> R accept(NodeVisitor<R, P> visitor, P argument) {
    throw new UnsupportedOperationException("no visitor knows a leaf");
  }
}
