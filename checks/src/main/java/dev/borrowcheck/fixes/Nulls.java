package dev.borrowcheck.fixes;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import dev.borrowcheck.classes.Program;
import dev.borrowcheck.model.CallShape;
import dev.borrowcheck.model.Path;
import dev.borrowcheck.model.Summary;
import dev.borrowcheck.model.Value;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides whether an expression may be null. What it cannot prove, it takes to be possible. */
final class Nulls {
  private static final String REFUSES_NULL = "requireNonNull|checkNotNull|verifyNotNull";
  private static final String NEVER_NULL =
      REFUSES_NULL + "|requireNonNullElse(Get)?|clone|computeIfAbsent";

  private final Program program;
  private final Set<Symbol> assumed = new HashSet<>();

  private Nulls(Program program) {
    this.program = program;
  }

  static boolean mayBe(TreePath expression, Program program) {
    return new Nulls(program).expression(expression);
  }

  static boolean mayBe(VarSymbol field, Program program) {
    return new Nulls(program).declared(field, null);
  }

  /** Whether a parameter may still be null at the end of a block. */
  static boolean mayBeAfter(TreePath block, VarSymbol parameter) {
    return Syntax.mentions(block, parameter).stream()
            .noneMatch(
                mention ->
                    ((BlockTree) block.getLeaf())
                        .getStatements().stream()
                            .anyMatch(
                                statement ->
                                    ensures(
                                        new TreePath(block, statement),
                                        mention.getLeaf(),
                                        parameter)))
        && !isNullMarked(parameter);
  }

  private boolean expression(TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof ParenthesizedTree inner) {
      return expression(new TreePath(path, inner.getExpression()));
    } else if (tree instanceof TypeCastTree cast) {
      return expression(new TreePath(path, cast.getExpression()));
    } else if (tree instanceof AssignmentTree assignment) {
      return expression(new TreePath(path, assignment.getExpression()));
    } else if (tree instanceof ConditionalExpressionTree choice) {
      return expression(new TreePath(path, choice.getTrueExpression()))
          || expression(new TreePath(path, choice.getFalseExpression()));
    } else if (tree instanceof NewClassTree
        || tree instanceof NewArrayTree
        || Syntax.calls(tree, NEVER_NULL)) {
      return false;
    } else if (Syntax.calls(tree, "getOrDefault|orElse") && !Syntax.arguments(tree).isEmpty()) {
      return expression(
          new TreePath(path, Syntax.arguments(tree).get(Syntax.arguments(tree).size() - 1)));
    }
    Symbol symbol = Syntax.symbol(tree);
    return symbol == null || (!isRuledOut(path) && declared(symbol, path));
  }

  private boolean declared(Symbol symbol, @Nullable TreePath use) {
    if (isAnnotated(symbol, "Nullable|CheckForNull")) {
      return true;
    } else if (isAnnotated(symbol, "Non[Nn]ull|NotNull") || !assumed.add(symbol)) {
      return false;
    } else if (symbol instanceof MethodSymbol method) {
      return result(method);
    } else if (symbol.owner instanceof ClassSymbol) {
      return field(symbol);
    }
    return use == null || variable(symbol, Syntax.member(use));
  }

  private boolean result(MethodSymbol method) {
    Summary model = program.library().fallback(CallShape.of(method, method.owner.type));
    Value modelled = model == null ? null : model.result();
    if (modelled != null) {
      return !modelled.all(Path::isFresh);
    }
    TreePath declaration = program.source().declaration(method);
    boolean isFixed =
        ((method.flags() | method.owner.flags() & Flags.FINAL)
                & (Flags.PRIVATE | Flags.STATIC | Flags.FINAL))
            != 0;
    if (declaration == null || !isFixed || !(declaration.getLeaf() instanceof MethodTree)) {
      return !isNullMarked(method);
    }
    return Syntax.find(declaration, ReturnTree.class::isInstance).stream()
        .anyMatch(
            exit ->
                ((ReturnTree) exit.getLeaf()).getExpression() != null
                    && expression(
                        new TreePath(exit, ((ReturnTree) exit.getLeaf()).getExpression())));
  }

  private boolean field(Symbol field) {
    TreePath declaration = program.source().declaration(field);
    TreePath nest = program.source().declaration(field.outermostClass());
    if (isNullMarked(field)) {
      return false;
    } else if (declaration == null
        || nest == null
        || (field.flags() & (Flags.PRIVATE | Flags.FINAL)) == 0
        || (field.flags() & Flags.TRANSIENT) != 0) {
      return true;
    }
    List<TreePath> values = Syntax.definitions(nest, field);
    return values.isEmpty()
        || !isInitialised(field, declaration, values)
        || values.stream().anyMatch(this::expression);
  }

  /** Whether a field has a value by the end of every constructor. */
  private static boolean isInitialised(Symbol field, TreePath declaration, List<TreePath> values) {
    if ((field.flags() & Flags.FINAL) != 0
        || ((VariableTree) declaration.getLeaf()).getInitializer() != null) {
      return true;
    }
    Set<Tree> assigning = new HashSet<>();
    values.forEach(value -> assigning.add(Syntax.statement(value).getLeaf()));
    return !field.isStatic()
        && ((ClassTree) declaration.getParentPath().getLeaf())
            .getMembers().stream()
                .allMatch(
                    member ->
                        !(member instanceof JCTree.JCMethodDecl method
                                && method.sym.isConstructor())
                            || method.getBody().getStatements().stream()
                                .anyMatch(
                                    statement ->
                                        assigning.contains(statement)
                                            || (statement instanceof ExpressionStatementTree call
                                                && Syntax.calls(call.getExpression(), "this"))));
  }

  private boolean variable(Symbol variable, TreePath member) {
    if (Syntax.definitions(member, variable).stream().anyMatch(this::expression)) {
      return true;
    }
    for (TreePath declaration :
        Syntax.find(
            member, tree -> tree instanceof VariableTree && variable.equals(Syntax.symbol(tree)))) {
      Tree parent = declaration.getParentPath().getLeaf();
      if (parent instanceof JCTree.JCMethodDecl method) {
        return !isNullMarked(variable)
            && argument(
                method.sym, method.getParameters().indexOf(declaration.getLeaf()), declaration);
      }
      return parent instanceof EnhancedForLoopTree || parent instanceof LambdaExpressionTree;
    }
    return true;
  }

  private boolean argument(MethodSymbol method, int index, TreePath parameter) {
    List<TreePath> calls =
        method.isPrivate() && !method.isVarArgs()
            ? Syntax.find(
                new TreePath(parameter.getCompilationUnit()),
                tree ->
                    (tree instanceof MethodInvocationTree
                            || tree instanceof NewClassTree
                            || tree instanceof MemberReferenceTree)
                        && method.equals(Syntax.symbol(tree)))
            : List.of();
    return calls.isEmpty()
        || calls.stream()
            .anyMatch(
                call ->
                    call.getLeaf() instanceof MemberReferenceTree
                        || expression(
                            new TreePath(call, Syntax.arguments(call.getLeaf()).get(index))));
  }

  /** Whether the code on the way to a variable has tested it, or would have thrown on null. */
  private boolean isRuledOut(TreePath variable) {
    Tree value = variable.getLeaf();
    if (!(Syntax.symbol(value) instanceof VarSymbol symbol)) {
      return false;
    }
    for (TreePath at = variable; !Syntax.isRoutine(at.getLeaf()); at = at.getParentPath()) {
      Tree tree = at.getLeaf();
      Tree parent = at.getParentPath().getLeaf();
      if (parent instanceof IfTree branch
          && !tree.equals(branch.getCondition())
          && excludes(branch.getCondition(), tree.equals(branch.getThenStatement()), value)) {
        return true;
      } else if (parent instanceof ConditionalExpressionTree choice
          && !tree.equals(choice.getCondition())
          && excludes(choice.getCondition(), tree.equals(choice.getTrueExpression()), value)) {
        return true;
      } else if (parent instanceof BlockTree block) {
        for (int i = block.getStatements().indexOf(tree) - 1; i >= 0; i--) {
          TreePath earlier = new TreePath(at.getParentPath(), block.getStatements().get(i));
          if (Syntax.definitions(earlier, symbol).stream().anyMatch(this::expression)) {
            return false;
          } else if (ensures(earlier, value, symbol)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Whether a value is not null once a statement has completed. */
  private static boolean ensures(TreePath statement, Tree value, VarSymbol symbol) {
    if (statement.getLeaf() instanceof IfTree branch
        && excludes(branch.getCondition(), false, value)) {
      for (StatementTree step : Syntax.statements(branch.getThenStatement())) {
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
    return Syntax.mentions(statement, symbol).stream()
        .anyMatch(
            mention ->
                Expressions.areSame(mention.getLeaf(), value)
                    && isDereferenced(mention)
                    && isAlwaysRun(mention, statement.getLeaf()));
  }

  /** Whether the code around an expression throws if it is null. */
  static boolean isDereferenced(TreePath expression) {
    Tree tree = expression.getLeaf();
    Tree parent = expression.getParentPath().getLeaf();
    return parent instanceof MemberSelectTree
        || (parent instanceof ArrayAccessTree element && tree.equals(element.getExpression()))
        || (parent instanceof EnhancedForLoopTree loop && tree.equals(loop.getExpression()))
        || (Syntax.calls(parent, REFUSES_NULL) && Syntax.arguments(parent).indexOf(tree) == 0);
  }

  private static boolean isAlwaysRun(TreePath part, Tree statement) {
    for (TreePath at = part; !at.getLeaf().equals(statement); at = at.getParentPath()) {
      Tree parent = at.getParentPath().getLeaf();
      boolean shortCircuits =
          parent instanceof BinaryTree both
              && parent.getKind().name().startsWith("CONDITIONAL")
              && at.getLeaf().equals(both.getRightOperand());
      if (at.getLeaf() instanceof StatementTree
          || shortCircuits
          || parent instanceof ConditionalExpressionTree
          || Syntax.isRoutine(parent)
          || parent.getKind() == Tree.Kind.ASSERT) {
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

  private static boolean isNullMarked(Symbol symbol) {
    for (Symbol at = symbol.owner; at != null && !isAnnotated(at, "NullUnmarked"); at = at.owner) {
      if (isAnnotated(at, "NullMarked")) {
        return true;
      } else if (at instanceof Symbol.PackageSymbol) {
        break;
      }
    }
    return false;
  }

  private static boolean isAnnotated(Symbol symbol, String names) {
    Type type = symbol instanceof MethodSymbol method ? method.getReturnType() : symbol.type;
    return Stream.concat(symbol.getRawAttributes().stream(), type.getAnnotationMirrors().stream())
        .anyMatch(annotation -> annotation.type.tsym.name.toString().matches(names));
  }
}
