package dev.borrowcheck.module;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.TypeTag;
import dev.borrowcheck.engine.domain.Action;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Origin;
import dev.borrowcheck.engine.domain.Path;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.engine.source.SourceBodies;
import org.jspecify.annotations.Nullable;

/** Where in the source an effect is written. */
public final class Positions {
  private final SourceBodies source;

  Positions(SourceBodies source) {
    this.source = source;
  }

  public @Nullable TreePath path(Origin origin) {
    Routine routine = source.routine(origin.routine());
    Tree tree = origin.tree();
    return routine == null || tree == null ? null : TreePath.getPath(routine.path(), tree);
  }

  /** Whether an expression is a whole statement, so that its value is dropped. */
  public boolean isStatement(Origin origin) {
    TreePath path = path(origin);
    Tree user = path == null ? null : path.getParentPath().getLeaf();
    return user instanceof ExpressionStatementTree
        || (user instanceof LambdaExpressionTree
            && origin.routine().getReturnType().hasTag(TypeTag.VOID));
  }

  /** The code in a routine, or in one of its lambdas, that a trace goes through last. */
  public Origin within(Flow flow, Trace trace) {
    return source.within(flow.routine(), trace);
  }

  /** Whether an effect is written in a routine itself, or in one of its lambdas. */
  public boolean isOwnCode(Flow flow, Effect effect) {
    return within(flow, effect.where()).equals(effect.where().leaf());
  }

  /**
   * Whether a routine itself supplies the object of an effect, so that a finding is not its
   * callee's.
   */
  public boolean isOwnDoing(Flow flow, Effect effect, Path object) {
    return isOwnCode(flow, effect)
        || flow.firstAt(
                effect.at(),
                call ->
                    call.action() == Action.CALL
                        && call.operands().stream().anyMatch(operand -> operand.contains(object)))
            != null;
  }
}
