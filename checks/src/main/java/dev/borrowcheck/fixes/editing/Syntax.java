package dev.borrowcheck.fixes.editing;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Questions about attributed trees. */
public final class Syntax {
  private Syntax() {}

  public static Type type(Tree tree) {
    return NoFix.ifNull(((JCTree) tree).type);
  }

  /** What a tree names, declares or calls. */
  public static @Nullable Symbol symbol(Tree tree) {
    Tree bare = bare(tree);
    Symbol symbol;
    if (bare instanceof MethodInvocationTree call) {
      symbol = TreeInfo.symbol((JCTree) call.getMethodSelect());
    } else if (bare instanceof JCTree.JCNewClass made) {
      symbol = made.constructor;
    } else if (bare instanceof ClassTree
        || bare instanceof MethodTree
        || bare instanceof VariableTree) {
      symbol = TreeInfo.symbolFor((JCTree) bare);
    } else {
      symbol = TreeInfo.symbol((JCTree) bare);
    }
    return symbol == null ? null : symbol.baseSymbol();
  }

  /** The local variable or parameter that an expression is, if it is one. */
  public static @Nullable VarSymbol local(Tree tree) {
    return symbol(tree) instanceof VarSymbol variable && !(variable.owner instanceof ClassSymbol)
        ? variable
        : null;
  }

  public static Tree bare(Tree tree) {
    return tree instanceof ParenthesizedTree parentheses ? bare(parentheses.getExpression()) : tree;
  }

  /** An expression with the parentheses and casts around it. */
  public static TreePath withCasts(TreePath expression) {
    Tree parent = expression.getParentPath().getLeaf();
    return parent instanceof ParenthesizedTree || parent instanceof TypeCastTree
        ? withCasts(expression.getParentPath())
        : expression;
  }

  public static TreePath child(TreePath parent, Tree tree) {
    return NoFix.ifNull(TreePath.getPath(parent, tree));
  }

  /** What comes before the dot of a call or field access, if anything does. */
  public static @Nullable ExpressionTree receiver(Tree tree) {
    Tree named =
        bare(tree) instanceof MethodInvocationTree call ? call.getMethodSelect() : bare(tree);
    return named instanceof MemberSelectTree select ? select.getExpression() : null;
  }

  public static List<? extends ExpressionTree> arguments(Tree tree) {
    if (bare(tree) instanceof MethodInvocationTree call) {
      return call.getArguments();
    }
    return bare(tree) instanceof NewClassTree made ? made.getArguments() : List.of();
  }

  /** Whether a tree calls a method whose name matches a pattern. */
  public static boolean calls(Tree tree, String names) {
    return bare(tree) instanceof MethodInvocationTree call
        && String.valueOf(TreeInfo.name((JCTree) call.getMethodSelect())).matches(names);
  }

  /** The nearest tree of a kind at or around a place. */
  public static @Nullable TreePath around(TreePath place, Predicate<Tree> wanted) {
    TreePath path = place;
    while (path != null && !wanted.test(path.getLeaf())) {
      path = path.getParentPath();
    }
    return path;
  }

  public static TreePath statement(TreePath place) {
    return NoFix.ifNull(around(place, StatementTree.class::isInstance));
  }

  public static ClassSymbol enclosingClass(TreePath place) {
    return ((JCTree.JCClassDecl) NoFix.ifNull(around(place, ClassTree.class::isInstance)).getLeaf())
        .sym;
  }

  /** The outermost method, field or initialiser around a place; else the place itself. */
  public static TreePath member(TreePath place) {
    TreePath member = place;
    for (TreePath path = place; path.getParentPath() != null; path = path.getParentPath()) {
      if (path.getParentPath().getLeaf() instanceof ClassTree
          && !(path.getLeaf() instanceof ClassTree)) {
        member = path;
      }
    }
    return member;
  }

  public static boolean isWithin(TreePath place, Tree outer) {
    return around(place, outer::equals) != null;
  }

  public static boolean isLoop(Tree tree) {
    return tree instanceof EnhancedForLoopTree
        || tree instanceof ForLoopTree
        || tree instanceof WhileLoopTree
        || tree instanceof DoWhileLoopTree;
  }

  /** Whether a tree is code that runs apart from the code around it. */
  public static boolean isRoutine(Tree tree) {
    return tree instanceof LambdaExpressionTree
        || tree instanceof MemberReferenceTree
        || tree instanceof MethodTree
        || tree instanceof ClassTree;
  }

  /** Whether a member of a record is the field that javac makes for a component. */
  public static boolean isComponent(Tree member) {
    return member instanceof JCTree.JCVariableDecl field && (field.sym.flags() & Flags.RECORD) != 0;
  }

  /** The statements of a block, or the one statement itself. */
  public static List<? extends StatementTree> statements(StatementTree body) {
    return body instanceof BlockTree block ? block.getStatements() : List.of(body);
  }

  /** The trees at or within a place that pass a test, in source order. */
  public static List<TreePath> find(TreePath place, Predicate<Tree> wanted) {
    List<TreePath> found = new ArrayList<>();
    if (wanted.test(place.getLeaf())) {
      found.add(place);
    }
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree != null && wanted.test(tree)) {
          found.add(new TreePath(getCurrentPath(), tree));
        }
        return super.scan(tree, null);
      }
    }.scan(place, null);
    return found;
  }

  public static boolean contains(TreePath place, Predicate<Tree> wanted) {
    return !find(place, wanted).isEmpty();
  }

  /** The local variables and parameters that are named within a place. */
  public static List<VarSymbol> locals(TreePath place) {
    return find(place, IdentifierTree.class::isInstance).stream()
        .map(name -> local(name.getLeaf()))
        .filter(Objects::nonNull)
        .toList();
  }

  /** Where a variable or field is named within a place. */
  public static List<TreePath> mentions(TreePath place, Symbol variable) {
    return find(
        place,
        tree ->
            (tree instanceof IdentifierTree || tree instanceof MemberSelectTree)
                && variable.equals(symbol(tree)));
  }

  /** The expressions within a place that initialise a variable or are assigned to it. */
  public static List<TreePath> definitions(TreePath place, Symbol variable) {
    List<TreePath> values = new ArrayList<>();
    for (TreePath path :
        find(place, tree -> tree instanceof VariableTree || tree instanceof AssignmentTree)) {
      if (path.getLeaf() instanceof AssignmentTree assignment
          && variable.equals(symbol(assignment.getVariable()))) {
        values.add(new TreePath(path, assignment.getExpression()));
      } else if (path.getLeaf() instanceof VariableTree declared
          && declared.getInitializer() != null
          && variable.equals(symbol(declared))) {
        values.add(new TreePath(path, declared.getInitializer()));
      }
    }
    return values;
  }

  /** The type that the return, assignment or declaration around an expression asks for, if any. */
  public static @Nullable Type expected(TreePath expression) {
    Tree parent = expression.getParentPath().getLeaf();
    if (parent instanceof ReturnTree) {
      Tree routine = NoFix.ifNull(around(expression, Syntax::isRoutine)).getLeaf();
      return symbol(routine) instanceof MethodSymbol method ? method.getReturnType() : null;
    }
    return parent instanceof AssignmentTree || parent instanceof VariableTree ? type(parent) : null;
  }

  /** Whether javac puts the last arguments of a call in an array. */
  public static boolean spreadsArguments(Tree call) {
    return (call instanceof JCTree.JCMethodInvocation plain && plain.varargsElement != null)
        || (call instanceof JCTree.JCNewClass made && made.varargsElement != null);
  }
}
