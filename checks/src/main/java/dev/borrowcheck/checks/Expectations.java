package dev.borrowcheck.checks;

import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises code that is meant to throw, as in a test of that very failure. */
final class Expectations {
  private static final Pattern ASSERTS_THROW =
      Pattern.compile("(assert|expect|catch)\\w*(Throw(s|n|able)|Exception)\\w*");

  private Expectations() {}

  /** Whether code is in a closure that is asserted to throw, or a {@code try} that must not end. */
  static boolean mustThrow(@Nullable TreePath code) {
    for (TreePath at = code; at != null && at.getParentPath() != null; at = at.getParentPath()) {
      Tree around = at.getParentPath().getLeaf();
      if (at.getLeaf() instanceof JCTree.JCFunctionalExpression
          ? ASSERTS_THROW.matcher(nameOfCall(around)).matches()
          : around instanceof TryTree attempt
              && at.getLeaf().equals(attempt.getBlock())
              && endsInFailure(attempt)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a {@code catch}, or a call that is given the code as a closure, names an exception. */
  static boolean allowsFor(@Nullable TreePath code, String exception) {
    Predicate<Tree> namesIt =
        tree -> !(tree instanceof LambdaExpressionTree) && tree.toString().contains(exception);
    boolean isInLambda = false;
    for (Tree around : code == null ? List.<Tree>of() : code) {
      isInLambda |= around instanceof LambdaExpressionTree;
      if (around instanceof TryTree attempt
          ? attempt.getCatches().stream().map(CatchTree::getParameter).anyMatch(namesIt)
          : isInLambda
              && around instanceof MethodInvocationTree call
              && call.getArguments().stream().anyMatch(namesIt)) {
        return true;
      }
    }
    return false;
  }

  private static boolean endsInFailure(TryTree attempt) {
    List<? extends StatementTree> statements = attempt.getBlock().getStatements();
    StatementTree last =
        statements.isEmpty() || attempt.getCatches().isEmpty()
            ? null
            : statements.get(statements.size() - 1);
    return last instanceof JCTree.JCThrow failure
        ? failure.expr.type.tsym.name.toString().startsWith("Assertion")
        : last instanceof ExpressionStatementTree statement
            && nameOfCall(statement.getExpression()).equals("fail");
  }

  private static String nameOfCall(Tree tree) {
    return tree instanceof JCTree.JCMethodInvocation call
        ? String.valueOf(TreeInfo.name(call.meth))
        : "";
  }
}
