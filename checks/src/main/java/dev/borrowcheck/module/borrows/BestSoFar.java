package dev.borrowcheck.module.borrows;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeInfo;
import dev.borrowcheck.engine.domain.Action;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Knows the search that keeps its best candidate so far: {@code if (cost < least) { least = cost;
 * best = route; }}. The branch ranks by the very variable that it assigns.
 */
final class BestSoFar {
  private BestSoFar() {}

  /** Whether a change takes away from what a record was. */
  static boolean spoils(Action change) {
    return change.mutates() && change != Action.ADD && change != Action.STORE;
  }

  /** Whether an assignment is a statement of such a branch. */
  static boolean isKeptAt(@Nullable TreePath assignment) {
    TreePath statement = assignment == null ? null : assignment.getParentPath();
    if (statement == null || !(statement.getLeaf() instanceof ExpressionStatementTree)) {
      return false;
    }
    TreePath around = statement.getParentPath();
    TreePath arm = around.getLeaf() instanceof BlockTree ? around : statement;
    if (!(arm.getParentPath().getLeaf() instanceof IfTree branch)
        || !branch.getThenStatement().equals(arm.getLeaf())) {
      return false;
    }
    Set<Symbol> assigned = new HashSet<>();
    for (Tree each :
        arm.getLeaf() instanceof BlockTree block ? block.getStatements() : List.of(arm.getLeaf())) {
      if (each instanceof JCTree.JCExpressionStatement step
          && step.expr instanceof JCTree.JCAssign store
          && !(store.rhs instanceof JCTree.JCLiteral)) {
        assigned.add(TreeInfo.symbol(store.lhs));
      }
    }
    return ranksBy((JCTree) branch.getCondition(), assigned);
  }

  private static boolean ranksBy(JCTree condition, Set<Symbol> assigned) {
    if (!(TreeInfo.skipParens(condition) instanceof JCTree.JCBinary test)) {
      return false;
    }
    return switch (test.getTag()) {
      case AND, OR -> ranksBy(test.lhs, assigned) || ranksBy(test.rhs, assigned);
      case LT, LE, GT, GE -> isAmong(test.lhs, assigned) || isAmong(test.rhs, assigned);
      default -> false;
    };
  }

  /** The variable itself, or its size. */
  private static boolean isAmong(JCTree measure, Set<Symbol> assigned) {
    if (measure instanceof JCTree.JCMethodInvocation call) {
      return call.meth instanceof JCTree.JCFieldAccess asked && isAmong(asked.selected, assigned);
    }
    Symbol variable = TreeInfo.symbol(measure);
    return variable != null && assigned.contains(variable);
  }
}
