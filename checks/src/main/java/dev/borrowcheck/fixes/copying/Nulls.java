package dev.borrowcheck.fixes.copying;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import dev.borrowcheck.engine.domain.CallShape;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.fixes.editing.Expressions;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.Syntax;
import dev.borrowcheck.module.Program;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides whether an expression may be null. What it cannot prove, it takes to be possible. */
public final class Nulls {
  private static final String NEVER_NULL =
      "requireNonNull.*|checkNotNull|verifyNotNull|computeIfAbsent|values";

  /** How many expressions are looked at before the answer is that it may be null. */
  private static final int MAX_STEPS = 100;

  private final Program program;
  private final NullTests tests;
  private final Set<Symbol> assumed = new HashSet<>();
  private int steps;

  private Nulls(Program program) {
    this.program = program;
    this.tests = new NullTests(program);
  }

  public static boolean mayBe(TreePath expression, Program program) {
    Nulls nulls = new Nulls(program);
    return !nulls.tests.wouldThrow(expression) && nulls.expression(expression);
  }

  public static boolean mayBe(VarSymbol field, Program program) {
    return new Nulls(program).declared(field, null);
  }

  /** Whether a record's component may be null once its canonical constructor has run. */
  private boolean component(Symbol field, TreePath record) {
    for (Tree member : ((ClassTree) record.getLeaf()).getMembers()) {
      if (member instanceof JCTree.JCMethodDecl constructor
          && (constructor.sym.flags() & Flags.COMPACT_RECORD_CONSTRUCTOR) != 0) {
        TreePath body = Syntax.child(record, constructor.getBody());
        return constructor.sym.getParameters().stream()
            .noneMatch(
                parameter ->
                    parameter.name.equals(field.name)
                        && tests.ruleOutAfter(body, parameter)
                        && Syntax.definitions(body, parameter).stream()
                            .noneMatch(this::expression));
      }
    }
    return true;
  }

  private boolean expression(TreePath path) {
    return ++steps > MAX_STEPS || value(path);
  }

  private boolean value(TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof ParenthesizedTree inner) {
      return expression(new TreePath(path, inner.getExpression()));
    } else if (tree instanceof TypeCastTree cast) {
      return expression(new TreePath(path, cast.getExpression()));
    } else if (tree instanceof AssignmentTree assignment) {
      return expression(new TreePath(path, assignment.getExpression()));
    } else if (tree instanceof ConditionalExpressionTree || tree instanceof SwitchExpressionTree) {
      return Expressions.branches(path).stream().anyMatch(this::expression);
    } else if (tree instanceof NewClassTree
        || tree instanceof NewArrayTree
        || Syntax.calls(tree, NEVER_NULL)
        || (Syntax.calls(tree, "clone") && Syntax.arguments(tree).isEmpty())) {
      return false;
    } else if (Syntax.calls(tree, "getOrDefault|orElse") && !Syntax.arguments(tree).isEmpty()) {
      return expression(
          new TreePath(path, Syntax.arguments(tree).get(Syntax.arguments(tree).size() - 1)));
    }
    Symbol symbol = Syntax.symbol(tree);
    return symbol == null || (!tests.ruleOut(path, this::expression) && declared(symbol, path));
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
    // An override from another package could return null.
    boolean isFixed =
        (method.flags() & (Flags.PUBLIC | Flags.PROTECTED)) == 0
            || ((method.flags() | (method.owner.flags() & Flags.FINAL))
                    & (Flags.STATIC | Flags.FINAL))
                != 0;
    if (declaration != null && Syntax.isComponent(declaration.getLeaf())) {
      return field(NoFix.ifNull(Syntax.symbol(declaration.getLeaf())));
    }
    if (declaration == null
        || !isFixed
        || (method.flags() & (Flags.ABSTRACT | Flags.NATIVE)) != 0) {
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
    if (values.isEmpty()) {
      return !Syntax.isComponent(declaration.getLeaf())
          || component(field, declaration.getParentPath());
    }
    return !isInitialised(field, declaration, values) || values.stream().anyMatch(this::expression);
  }

  /** Whether a field has a value by the end of every constructor. */
  private static boolean isInitialised(Symbol field, TreePath declaration, List<TreePath> values) {
    if ((field.flags() & Flags.FINAL) != 0
        || ((VariableTree) declaration.getLeaf()).getInitializer() != null) {
      return true;
    }
    Set<Tree> assigning = new HashSet<>();
    values.forEach(value -> assigning.add(Syntax.statement(value).getLeaf()));
    Predicate<Tree> initialises =
        statement ->
            assigning.contains(statement)
                || (statement instanceof ExpressionStatementTree call
                    && Syntax.calls(call.getExpression(), "this"));
    for (Tree member : ((ClassTree) declaration.getParentPath().getLeaf()).getMembers()) {
      if (member instanceof JCTree.JCMethodDecl method
          && method.sym.isConstructor()
          && method.getBody().getStatements().stream().noneMatch(initialises)) {
        return false;
      }
    }
    return (field.flags() & Flags.STATIC) == 0;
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

  /** Only a private routine has all its callers in sight. */
  private boolean argument(MethodSymbol method, int index, TreePath parameter) {
    TreePath file = new TreePath(parameter.getCompilationUnit());
    Predicate<Tree> isUse =
        tree ->
            tree instanceof MethodInvocationTree
                || tree instanceof NewClassTree
                || tree instanceof MemberReferenceTree;
    List<TreePath> calls =
        method.isPrivate()
            ? Syntax.find(file, isUse.and(tree -> method.equals(Syntax.symbol(tree))))
            : List.of();
    for (TreePath call : calls) {
      Tree tree = call.getLeaf();
      boolean isSpread =
          Syntax.spreadsArguments(tree) && index == method.getParameters().size() - 1;
      if (tree instanceof MemberReferenceTree
          || (!isSpread && expression(new TreePath(call, Syntax.arguments(tree).get(index))))) {
        return true;
      }
    }
    return calls.isEmpty();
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
    // The method that javac makes up to own the variables of an initialiser block has no type.
    Type type =
        symbol.type == null
            ? Type.noType
            : symbol instanceof MethodSymbol method ? method.getReturnType() : symbol.type;
    return Stream.concat(symbol.getRawAttributes().stream(), type.getAnnotationMirrors().stream())
        .anyMatch(annotation -> annotation.type.tsym.name.toString().matches(names));
  }
}
