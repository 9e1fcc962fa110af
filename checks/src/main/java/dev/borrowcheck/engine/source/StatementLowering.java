package dev.borrowcheck.engine.source;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.borrowcheck.engine.domain.TypeFacts;
import dev.borrowcheck.engine.ir.BodyBuilder;
import dev.borrowcheck.engine.ir.BodyBuilder.Label;
import dev.borrowcheck.engine.ir.Instruction;
import dev.borrowcheck.engine.ir.Slots;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Lowers the code of a routine: plain statements from their trees, and the rest by way of a graph.
 */
final class StatementLowering {
  private final Routine routine;
  private final BodyBuilder body;
  private final Scope scope;
  private final TypeFacts types;
  private final Graphs graphs;
  private final ExpressionLowering expressions;
  private final Iterations iterations;
  private final Label exit = new Label();
  private int monitors;

  StatementLowering(
      Routine routine, BodyBuilder body, Scope scope, Nest nest, TypeFacts types, Graphs graphs) {
    this.routine = routine;
    this.body = body;
    this.scope = scope;
    this.types = types;
    this.graphs = graphs;
    this.expressions = new ExpressionLowering(body, scope, nest, this::lowerGraph);
    this.iterations = new Iterations(body, expressions, types);
  }

  /** Emits all the code, and leaves the builder at its normal exit. */
  void lowerRoutine(JCTree code, int monitorsHeld) {
    monitors = monitorsHeld;
    if (code instanceof JCExpression result) {
      leave(code, expressions.value(result));
    } else if (Leaf.isPlain(code, false)) {
      plain(code);
    } else {
      lowerGraph(code);
    }
    body.bind(exit);
  }

  private int lowerGraph(JCTree code) {
    int held = monitors;
    boolean isInTry = !scope.handlers().isEmpty();
    int result =
        new BlockLowering(body, scope, this, types)
            .lower(graphs.of(new Graphs.Request(routine.path(), code, held, isInTry)));
    hold(held);
    return result;
  }

  private void hold(int count) {
    monitors = count;
    if (routine.outline().synchronizes()) {
      body.emit(new Instruction.Leave(count));
    }
  }

  /** Returns the slot of an expression's value, or of the variable that a leaf declares. */
  int lower(Leaf leaf) {
    hold(leaf.monitors);
    if (!(leaf.tree instanceof JCExpression expression)) {
      return plain(leaf.tree);
    }
    int value = expressions.value(expression);
    if (leaf.parent instanceof JCTree.JCEnhancedForLoop loop) {
      iterations.start(loop, value);
    } else if (leaf.parent instanceof JCTree.JCSynchronized block) {
      body.from(block);
      body.emit(new Instruction.Enter(value));
    } else {
      for (Tree arm : casesSelectedBy(leaf)) {
        scope.bindPatterns(arm, value);
      }
    }
    return value;
  }

  /** The graph assigns no pattern variables, so all cases bind theirs at the selector. */
  private static List<JCTree.JCCase> casesSelectedBy(Leaf leaf) {
    if (leaf.parent instanceof JCTree.JCSwitch choice && leaf.tree.equals(choice.selector)) {
      return choice.cases;
    }
    return leaf.parent instanceof JCTree.JCSwitchExpression choice
            && leaf.tree.equals(choice.selector)
        ? choice.cases
        : List.of();
  }

  void branch(Leaf condition, Label ifTrue, Label ifFalse) {
    hold(condition.monitors);
    if (condition.parent instanceof JCTree.JCEnhancedForLoop loop) {
      iterations.advance(loop, ifTrue, ifFalse);
    } else {
      expressions.conditions.branch((JCExpression) condition.tree, ifTrue, ifFalse);
    }
  }

  /** Lowers the implicit end of a resource. */
  void close(Leaf resource, int slot, MethodSymbol close) {
    hold(resource.monitors);
    body.from(resource.tree);
    expressions.calls.implicit(slot, resource.tree.type, close, close.getReturnType());
  }

  private int plain(JCTree tree) {
    if (tree instanceof JCTree.JCExpressionStatement statement) {
      expressions.value(statement.expr);
    } else if (tree instanceof JCTree.JCBlock block) {
      plain(block.stats);
    } else if (tree instanceof JCTree.JCVariableDecl variable && variable.init != null) {
      return expressions.initialise(variable);
    } else if (tree instanceof JCTree.JCAssert assertion && body.withAssertions) {
      expressions.value(assertion.cond);
      if (assertion.detail != null) {
        expressions.value(assertion.detail);
      }
    } else if (tree instanceof JCTree.JCIf choice) {
      choose(choice);
    } else if (tree instanceof JCTree.JCEnhancedForLoop loop) {
      iterations.start(loop, expressions.value(loop.expr));
      repeat((round, end) -> iterations.advance(loop, round, end), loop.body, List.of());
    } else if (tree instanceof JCTree.JCForLoop loop) {
      plain(loop.init);
      repeat(
          (round, end) -> expressions.conditions.branch(loop.cond, round, end),
          loop.body,
          loop.step);
    } else if (tree instanceof JCTree.JCWhileLoop loop) {
      repeat(
          (round, end) -> expressions.conditions.branch(loop.cond, round, end),
          loop.body,
          List.of());
    } else if (tree instanceof JCTree.JCReturn statement) {
      if (statement.expr != null) {
        leave(statement, expressions.value(statement.expr));
      }
      body.jump(exit);
    } else if (tree instanceof JCTree.JCThrow statement) {
      expressions.value(statement.expr);
      body.from(statement);
      body.emit(new Instruction.Throw());
      body.handledBy(scope.handlers().of(statement.expr.type));
    }
    return Slots.NONE;
  }

  private void plain(List<? extends JCTree> statements) {
    for (JCTree statement : statements) {
      plain(statement);
    }
  }

  private void repeat(BiConsumer<Label, Label> test, JCTree code, List<? extends JCTree> steps) {
    Label start = new Label();
    Label round = new Label();
    Label end = new Label();
    body.bind(start);
    test.accept(round, end);
    body.bind(round);
    plain(code);
    plain(steps);
    body.jump(start);
    body.bind(end);
  }

  private void leave(JCTree tree, int result) {
    body.from(tree);
    body.emit(new Instruction.Return(result));
  }

  private void choose(JCTree.JCIf choice) {
    Label then = new Label();
    Label otherwise = new Label();
    expressions.conditions.branch(choice.cond, then, otherwise);
    body.bind(then);
    plain(choice.thenpart);
    if (choice.elsepart == null) {
      body.bind(otherwise);
    } else {
      Label end = new Label();
      body.jump(end);
      body.bind(otherwise);
      plain(choice.elsepart);
      body.bind(end);
    }
  }
}
