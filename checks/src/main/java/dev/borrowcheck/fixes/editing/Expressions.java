package dev.borrowcheck.fixes.editing;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.domain.TypeFacts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What may be done with an expression without changing its meaning. */
public final class Expressions {
  private Expressions() {}

  /** Whether evaluating it twice costs nothing and gives the same value. */
  public static boolean isRepeatable(Tree expression) {
    Tree tree = Syntax.bare(expression);
    if (tree instanceof MemberSelectTree select) {
      return isRepeatable(select.getExpression());
    } else if (tree instanceof ArrayAccessTree element) {
      return isRepeatable(element.getExpression()) && isRepeatable(element.getIndex());
    } else if (tree instanceof BinaryTree operation) {
      return isRepeatable(operation.getLeftOperand()) && isRepeatable(operation.getRightOperand());
    }
    return tree instanceof IdentifierTree || tree instanceof LiteralTree;
  }

  /** Whether two expressions name the same variable, or the same field of the same object. */
  public static boolean areSame(Tree one, Tree other) {
    if (!(Syntax.symbol(one) instanceof VarSymbol variable)
        || !variable.equals(Syntax.symbol(other))) {
      return false;
    }
    Tree first = Syntax.receiver(one);
    Tree second = Syntax.receiver(other);
    return variable.isStatic()
        || (isThis(first) && isThis(second))
        || (first != null && second != null && areSame(first, second));
  }

  /** Whether a receiver is {@code this}, spelled out or not. */
  public static boolean isThis(@Nullable Tree receiver) {
    return receiver == null
        || (receiver instanceof IdentifierTree name && name.getName().contentEquals("this"));
  }

  /** Whether an expression would still compile as the body of a lambda. */
  public static boolean fitsLambda(TreePath expression, TypeFacts types) {
    TreePath member = Syntax.member(expression);
    boolean constructs =
        !(Syntax.symbol(member.getLeaf()) instanceof MethodSymbol method) || method.isConstructor();
    for (TreePath part : Syntax.find(expression, ExpressionTree.class::isInstance)) {
      Symbol symbol = Syntax.symbol(part.getLeaf());
      if (symbol instanceof MethodSymbol callee && throwsChecked(callee, types)) {
        return false;
      }
      boolean isBlankFinal =
          constructs
              && symbol instanceof VarSymbol
              && symbol.owner instanceof ClassSymbol
              && (symbol.flags() & (Flags.FINAL | Flags.HASINIT | Flags.STATIC)) == Flags.FINAL
              && isThis(Syntax.receiver(part.getLeaf()));
      VarSymbol local = Syntax.local(part.getLeaf());
      if (isBlankFinal || (local != null && isReassigned(member, local))) {
        return false;
      }
    }
    return true;
  }

  public static boolean throwsChecked(MethodSymbol method, TypeFacts types) {
    return method.getThrownTypes().stream()
        .anyMatch(
            thrown ->
                !types.extend(thrown, "java.lang.RuntimeException")
                    && !types.extend(thrown, "java.lang.Error"));
  }

  /** Whether a variable gets a value anywhere within a place but at its declaration. */
  public static boolean isReassigned(TreePath place, VarSymbol variable) {
    for (TreePath mention : Syntax.mentions(place, variable)) {
      Tree parent = mention.getParentPath().getLeaf();
      Tree target =
          parent instanceof AssignmentTree assignment
              ? assignment.getVariable()
              : parent instanceof CompoundAssignmentTree compound ? compound.getVariable() : null;
      if (mention.getLeaf().equals(target) || parent.getKind().name().endsWith("CREMENT")) {
        return true;
      }
    }
    return false;
  }

  /** Code for an expression, in parentheses if a dot could not follow it otherwise. */
  public static String primary(String code) {
    int depth = 0;
    for (int i = code.startsWith("new ") ? "new ".length() : 0; i < code.length(); i++) {
      char c = code.charAt(i);
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      boolean endsCast =
          c == ')' && i + 1 < code.length() && Character.isJavaIdentifierStart(code.charAt(i + 1));
      if (depth == 0 && (c == ' ' || c == '?' || c == '=' || endsCast)) {
        return "(" + code + ")";
      }
    }
    return code;
  }

  /** The results of a conditional or switch expression; any other expression itself. */
  public static List<TreePath> branches(TreePath path) {
    List<TreePath> results = new ArrayList<>();
    if (Syntax.bare(path.getLeaf()) instanceof ConditionalExpressionTree choice) {
      results.add(Syntax.child(path, choice.getTrueExpression()));
      results.add(Syntax.child(path, choice.getFalseExpression()));
    } else if (Syntax.bare(path.getLeaf()) instanceof SwitchExpressionTree choice) {
      for (TreePath exit :
          Syntax.find(
              path, tree -> tree instanceof JCTree.JCYield yield && choice.equals(yield.target))) {
        results.add(new TreePath(exit, ((YieldTree) exit.getLeaf()).getValue()));
      }
      for (CaseTree branch : choice.getCases()) {
        if (branch.getBody() instanceof ExpressionTree result) {
          results.add(Syntax.child(path, result));
        }
      }
    } else {
      return List.of(path);
    }
    return results.stream().flatMap(result -> branches(result).stream()).toList();
  }

  /** Whether an expression that made an object would make a like one if it ran again. */
  public static boolean makesAnotherEachTime(Tree tree, Path object) {
    if (Syntax.bare(tree) instanceof NewArrayTree array) {
      return Stream.concat(
              array.getDimensions().stream(),
              Objects.requireNonNullElse(array.getInitializers(), List.<ExpressionTree>of())
                  .stream())
          .allMatch(Expressions::isRepeatableArgument);
    }
    Trace made = object.isFresh() ? object.root().made() : null;
    boolean creates =
        Syntax.bare(tree) instanceof NewClassTree
            || (made != null && Syntax.bare(tree).equals(made.origin().tree()) && made.isDirect());
    return creates && Syntax.arguments(tree).stream().allMatch(Expressions::isRepeatableArgument);
  }

  private static boolean isRepeatableArgument(Tree tree) {
    return isRepeatable(tree)
        || Syntax.calls(tree, "size|length")
        || (Syntax.bare(tree) instanceof UnaryTree sign
            && sign.getKind() == Tree.Kind.UNARY_MINUS
            && isRepeatable(sign.getExpression()));
  }
}
