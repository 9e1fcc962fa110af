package dev.borrowcheck.module;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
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
    return path != null && path.getParentPath().getLeaf() instanceof ExpressionStatementTree;
  }

  /** The code in a routine, or in one of its lambdas, that a trace goes through last. */
  public Origin within(Flow flow, Trace trace) {
    return source.within(flow.routine(), trace);
  }

  /**
   * Whether a routine itself supplies the object of an effect, so that a finding is not its
   * callee's.
   */
  public boolean isOwnDoing(Flow flow, Effect effect, Path object) {
    return within(flow, effect.where()).equals(effect.where().leaf())
        || flow.firstAt(
                effect.at(),
                call ->
                    call.action() == Action.CALL
                        && call.operands().stream().anyMatch(operand -> operand.contains(object)))
            != null;
  }
}
