package dev.borrowcheck.fixes.views;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.fixes.editing.Expressions;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.SourceFile;
import dev.borrowcheck.fixes.editing.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * Code that could become the scope of a view: an expression, or statements of one block.
 *
 * @param last the last statement, or the expression itself
 */
record Extent(SourceFile file, TreePath first, Tree last) {
  /** The extents around a call that evaluate it just once, smallest first. */
  static List<Extent> around(SourceFile file, TreePath call) {
    List<Extent> extents = new ArrayList<>();
    TreePath at = call;
    for (; !(at.getLeaf() instanceof StatementTree); at = at.getParentPath()) {
      Tree tree = at.getLeaf();
      if (!tree.equals(call.getLeaf())
          && (tree instanceof MethodInvocationTree || tree instanceof NewClassTree)) {
        extents.add(new Extent(file, at, tree));
      }
      if (!evaluatesOnce(at.getParentPath().getLeaf(), tree)) {
        return extents;
      }
    }
    if (!(at.getParentPath().getLeaf() instanceof BlockTree block)) {
      extents.add(new Extent(file, at, at.getLeaf()));
      return extents;
    }
    List<? extends StatementTree> statements = block.getStatements();
    int index = statements.indexOf(at.getLeaf());
    for (int start = index; start >= 0; start--) {
      for (int end = index; end < statements.size(); end++) {
        extents.add(
            new Extent(
                file,
                new TreePath(at.getParentPath(), statements.get(start)),
                statements.get(end)));
      }
      // The declarations just before may have to come along, as that of a sum does.
      if (start > 0 && !(statements.get(start - 1) instanceof VariableTree)) {
        break;
      }
    }
    return extents;
  }

  private static boolean evaluatesOnce(Tree parent, Tree child) {
    return switch (parent.getKind()) {
      case CONDITIONAL_AND, CONDITIONAL_OR -> child.equals(((BinaryTree) parent).getLeftOperand());
      case CONDITIONAL_EXPRESSION ->
          child.equals(((ConditionalExpressionTree) parent).getCondition());
      case LAMBDA_EXPRESSION, WHILE_LOOP, DO_WHILE_LOOP, FOR_LOOP, ASSERT, CASE, TRY -> false;
      default -> true;
    };
  }

  boolean isExpression() {
    return last instanceof ExpressionTree;
  }

  IntPredicate instructions(Flow flow) {
    return file.instructions(flow, first.getLeaf(), last);
  }

  boolean contains(Tree tree) {
    return file.isWritten(tree)
        && file.start(tree) >= file.start(first.getLeaf())
        && file.end(tree) <= file.end(last);
  }

  private boolean declares(VarSymbol local) {
    return local.pos >= file.start(first.getLeaf()) && local.pos < file.end(last);
  }

  private List<TreePath> find(Predicate<Tree> wanted) {
    return Syntax.find(first.getParentPath(), tree -> wanted.test(tree) && contains(tree));
  }

  /** Whether braces can go around it: no code after it names a variable that it declares. */
  boolean isSelfContained() {
    return Syntax.find(
                Syntax.member(first), tree -> tree instanceof IdentifierTree && !contains(tree))
            .stream()
            .map(name -> Syntax.local(name.getLeaf()))
            .noneMatch(local -> local != null && declares(local))
        && (!(first.getLeaf() instanceof VariableTree)
            || first.getParentPath().getLeaf() instanceof BlockTree)
        && !(first.getParentPath().getLeaf() instanceof LabeledStatementTree)
        && find(tree -> Syntax.calls(tree, "this|super")).isEmpty();
  }

  /** Whether an expression in it could be evaluated before all the rest, to the same value. */
  boolean mayEvaluateFirst(TreePath expression) {
    return Expressions.isRepeatable(expression.getLeaf())
        && Syntax.locals(expression).stream().noneMatch(this::declares)
        && find(AssignmentTree.class::isInstance).stream()
            .map(assignment -> Syntax.symbol(((AssignmentTree) assignment.getLeaf()).getVariable()))
            .noneMatch(
                assigned -> assigned != null && !Syntax.mentions(expression, assigned).isEmpty());
  }

  /** Whether it is the end of a method, and returns that method's result. */
  boolean givesResult() {
    return last instanceof ReturnTree exit
        && exit.getExpression() != null
        && first.getParentPath().getParentPath().getLeaf() instanceof MethodTree;
  }

  /** Whether it would compile, and mean the same, as the body of a lambda. */
  boolean fitsLambda() {
    TreePath member = Syntax.member(first);
    boolean constructs =
        !(Syntax.symbol(member.getLeaf()) instanceof MethodSymbol method) || method.isConstructor();
    for (TreePath part : find(tree -> true)) {
      Tree tree = part.getLeaf();
      Symbol symbol = tree instanceof ExpressionTree ? Syntax.symbol(tree) : null;
      VarSymbol local = symbol == null ? null : Syntax.local(tree);
      boolean isBlankFinal =
          constructs
              && local == null
              && symbol instanceof VarSymbol
              && (symbol.flags() & (Flags.FINAL | Flags.HASINIT | Flags.STATIC)) == Flags.FINAL;
      if (isBlankFinal
          || leaves(part)
          || (symbol instanceof MethodSymbol callee
              && Expressions.throwsChecked(callee, file.types))
          || (local != null && !declares(local) && Expressions.isReassigned(member, local))) {
        return false;
      }
    }
    return true;
  }

  /** Whether a statement jumps out of the extent, or throws a checked exception. */
  private boolean leaves(TreePath statement) {
    Tree tree = statement.getLeaf();
    if (tree instanceof ReturnTree) {
      return !givesResult()
          && !contains(NoFix.ifNull(Syntax.around(statement, Syntax::isRoutine)).getLeaf());
    } else if (tree instanceof ThrowTree exit) {
      Type thrown = Syntax.type(exit.getExpression());
      return !file.types.extend(thrown, "java.lang.RuntimeException")
          && !file.types.extend(thrown, "java.lang.Error");
    }
    Tree target =
        tree instanceof JCTree.JCBreak jump
            ? jump.target
            : tree instanceof JCTree.JCContinue jump
                ? jump.target
                : tree instanceof JCTree.JCYield jump ? jump.target : null;
    return target != null && !contains(target);
  }
}
