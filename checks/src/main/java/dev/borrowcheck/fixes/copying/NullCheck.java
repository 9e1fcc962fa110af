package dev.borrowcheck.fixes.copying;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.borrowcheck.engine.domain.Condition;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Value;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.fixes.editing.Syntax;
import dev.borrowcheck.module.Program;
import dev.borrowcheck.module.aliases.Point;
import dev.borrowcheck.module.fields.Nullness;
import java.util.List;

/** Decides whether the copy of an expression must test for null. */
public final class NullCheck {
  /** The methods of libraries that throw if their first argument is null. */
  private static final String REFUSES_NULL =
      "requireNonNull|checkNotNull|verifyNotNull|unmodifiable.+|synchronized.+|copyOf(Range)?|asList|stream|wrap|addAll|putAll";

  private NullCheck() {}

  /** Takes the value of the expression, and the instruction that uses it. */
  public static boolean isNeeded(
      TreePath expression, Value value, Flow flow, int at, Program program) {
    Tree tree = Syntax.bare(expression.getLeaf());
    if (tree instanceof NewClassTree
        || tree instanceof NewArrayTree
        || throwsOnNull(expression, program)) {
      return false;
    }
    Nullness nullness = new Nullness(program);
    Symbol symbol = Syntax.symbol(tree);
    Value own = symbol instanceof MethodSymbol ? resultOf(tree, flow) : value;
    Effect use = flow.firstAt(at, effect -> effect.where().isDirect());
    Condition known = use == null ? Condition.ALWAYS : use.condition();
    return nullness.mayBeNull(own, own.size() == 1 ? known.and(own.guard(0)) : known, flow, at)
        && (!(symbol instanceof VarSymbol field) || nullness.mayBeNull(field));
  }

  private static Value resultOf(Tree call, Flow flow) {
    List<Point> calls =
        Point.in(
            flow,
            point ->
                point.call() != null && call.equals(flow.body().node(point.at()).origin().tree()));
    return calls.isEmpty() ? Value.UNKNOWN : flow.resultAt(calls.get(0).at());
  }

  /** Whether the code around an expression would throw on null, copy or no copy. */
  private static boolean throwsOnNull(TreePath expression, Program program) {
    Tree tree = expression.getLeaf();
    Tree parent = expression.getParentPath().getLeaf();
    if (Syntax.arguments(parent).indexOf(tree) == 0
        && Syntax.symbol(parent) instanceof MethodSymbol callee) {
      return callee.isConstructor()
          ? Recipe.of(callee.owner.getQualifiedName().toString()) != null
          : Syntax.calls(parent, REFUSES_NULL)
              && !Syntax.spreadsArguments(parent)
              && program.library().describes(callee.enclClass());
    }
    return parent instanceof MemberSelectTree
        || (parent instanceof ArrayAccessTree element && tree.equals(element.getExpression()))
        || (parent instanceof EnhancedForLoopTree loop && tree.equals(loop.getExpression()));
  }
}
