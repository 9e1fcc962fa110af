package dev.borrowcheck.fixes.copying;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.fixes.editing.Expressions;
import dev.borrowcheck.fixes.editing.Syntax;
import dev.borrowcheck.module.Program;
import java.util.List;
import java.util.function.Predicate;

/** Reads from the code around a variable that it is not null there. */
final class NullTests {
  /** The methods of libraries that throw if their first argument is null. */
  private static final String REFUSES_NULL =
      "requireNonNull|checkNotNull|verifyNotNull|unmodifiable.+|synchronized.+|copyOf(Range)?|asList|stream|wrap|of|addAll|putAll";

  private final Program program;

  NullTests(Program program) {
    this.program = program;
  }

  /** Whether the code on the way to a variable has tested it, or would have thrown on null. */
  boolean ruleOut(TreePath variable, Predicate<TreePath> mayBeNull) {
    Tree value = variable.getLeaf();
    if (!(Syntax.symbol(value) instanceof VarSymbol symbol)) {
      return false;
    }
    for (TreePath at = variable; !Syntax.isRoutine(at.getLeaf()); at = at.getParentPath()) {
      if (isBranchWithout(at, value)) {
        return true;
      }
      List<? extends StatementTree> siblings = siblings(at);
      for (int i = siblings.indexOf(at.getLeaf()) - 1; i >= 0; i--) {
        TreePath earlier = new TreePath(at.getParentPath(), siblings.get(i));
        if (Syntax.definitions(earlier, symbol).stream().anyMatch(mayBeNull)) {
          return false;
        } else if (ensures(earlier, value, symbol)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether some statement of a block sees to it that a variable is not null. */
  boolean ruleOutAfter(TreePath block, VarSymbol variable) {
    List<TreePath> mentions = Syntax.mentions(block, variable);
    return !mentions.isEmpty()
        && ((BlockTree) block.getLeaf())
            .getStatements().stream()
                .anyMatch(
                    statement ->
                        ensures(
                            new TreePath(block, statement), mentions.get(0).getLeaf(), variable));
  }

  /** Whether a null would throw anyway: right there, or in the simple statements that follow. */
  boolean wouldThrow(TreePath expression) {
    if (isDereferenced(expression)) {
      return true;
    }
    VarSymbol variable = Syntax.local(expression.getLeaf());
    TreePath statement = Syntax.statement(expression);
    List<? extends StatementTree> siblings = siblings(statement);
    for (StatementTree next :
        siblings.subList(siblings.indexOf(statement.getLeaf()) + 1, siblings.size())) {
      TreePath later = new TreePath(statement.getParentPath(), next);
      if (variable == null
          || !(statement.getLeaf() instanceof ExpressionStatementTree)
          || Expressions.isReassigned(later, variable)) {
        return false;
      } else if (dereferences(later, expression.getLeaf(), variable)) {
        return true;
      }
      statement = later;
    }
    return false;
  }

  private static List<? extends StatementTree> siblings(TreePath statement) {
    return statement.getParentPath().getLeaf() instanceof BlockTree block
        ? block.getStatements()
        : List.of();
  }

  /** Whether a tree is a branch that is taken only if a value is not null. */
  private static boolean isBranchWithout(TreePath branch, Tree value) {
    Tree tree = branch.getLeaf();
    Tree parent = branch.getParentPath().getLeaf();
    if (parent instanceof IfTree test && !tree.equals(test.getCondition())) {
      return excludes(test.getCondition(), tree.equals(test.getThenStatement()), value);
    }
    return parent instanceof ConditionalExpressionTree test
        && !tree.equals(test.getCondition())
        && excludes(test.getCondition(), tree.equals(test.getTrueExpression()), value);
  }

  /** Whether a value is not null once a statement has completed. */
  private boolean ensures(TreePath statement, Tree value, VarSymbol symbol) {
    if (statement.getLeaf() instanceof IfTree test && excludes(test.getCondition(), false, value)) {
      for (StatementTree step : Syntax.statements(test.getThenStatement())) {
        boolean assigns =
            step instanceof ExpressionStatementTree simple
                && simple.getExpression() instanceof AssignmentTree assignment
                && Expressions.areSame(assignment.getVariable(), value);
        if (assigns
            || step instanceof ReturnTree
            || step instanceof ThrowTree
            || step instanceof ContinueTree
            || step instanceof BreakTree) {
          return true;
        }
      }
    }
    return dereferences(statement, value, symbol);
  }

  private boolean dereferences(TreePath statement, Tree value, VarSymbol symbol) {
    return Syntax.mentions(statement, symbol).stream()
        .anyMatch(
            mention ->
                Expressions.areSame(mention.getLeaf(), value)
                    && isDereferenced(mention)
                    && isAlwaysRun(mention, statement.getLeaf()));
  }

  private boolean isDereferenced(TreePath expression) {
    Tree tree = expression.getLeaf();
    Tree parent = expression.getParentPath().getLeaf();
    if (Syntax.arguments(parent).indexOf(tree) == 0
        && Syntax.symbol(parent) instanceof MethodSymbol callee) {
      boolean copies =
          callee.isConstructor() && Recipe.of(callee.owner.getQualifiedName().toString()) != null;
      return copies
          || (Syntax.calls(parent, REFUSES_NULL)
              && !Syntax.spreadsArguments(parent)
              && program.library().describes(callee.enclClass()));
    }
    return parent instanceof MemberSelectTree
        || (parent instanceof ArrayAccessTree element && tree.equals(element.getExpression()))
        || (parent instanceof EnhancedForLoopTree loop && tree.equals(loop.getExpression()));
  }

  private static boolean isAlwaysRun(TreePath part, Tree statement) {
    for (TreePath at = part; !at.getLeaf().equals(statement); at = at.getParentPath()) {
      Tree parent = at.getParentPath().getLeaf();
      boolean maySkip =
          switch (parent.getKind()) {
            case CONDITIONAL_AND, CONDITIONAL_OR ->
                at.getLeaf().equals(((BinaryTree) parent).getRightOperand());
            case CONDITIONAL_EXPRESSION, CASE, ASSERT, LAMBDA_EXPRESSION -> true;
            default -> at.getLeaf() instanceof StatementTree;
          };
      if (maySkip) {
        return false;
      }
    }
    return true;
  }

  /** Whether a condition's outcome shows that a value is not null. */
  private static boolean excludes(Tree condition, boolean outcome, Tree value) {
    Tree test = Syntax.bare(condition);
    if (test instanceof InstanceOfTree check) {
      return outcome && Expressions.areSame(check.getExpression(), value);
    } else if (test instanceof UnaryTree not && test.getKind() == Tree.Kind.LOGICAL_COMPLEMENT) {
      return excludes(not.getExpression(), !outcome, value);
    } else if (test instanceof BinaryTree both) {
      Tree left = both.getLeftOperand();
      Tree right = both.getRightOperand();
      if (test.getKind() == (outcome ? Tree.Kind.CONDITIONAL_AND : Tree.Kind.CONDITIONAL_OR)) {
        return excludes(left, outcome, value) || excludes(right, outcome, value);
      }
      return test.getKind() == (outcome ? Tree.Kind.NOT_EQUAL_TO : Tree.Kind.EQUAL_TO)
          && (left.getKind() == Tree.Kind.NULL_LITERAL
              ? Expressions.areSame(right, value)
              : right.getKind() == Tree.Kind.NULL_LITERAL && Expressions.areSame(left, value));
    }
    return false;
  }
}
