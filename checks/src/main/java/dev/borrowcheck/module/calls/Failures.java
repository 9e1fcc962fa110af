package dev.borrowcheck.module.calls;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeInfo;
import dev.borrowcheck.engine.domain.Effect;
import dev.borrowcheck.engine.domain.Summary;
import dev.borrowcheck.engine.domain.Timing;
import dev.borrowcheck.engine.domain.Trace;
import dev.borrowcheck.engine.flow.Flow;
import dev.borrowcheck.engine.ir.Routines;
import dev.borrowcheck.engine.source.Routine;
import dev.borrowcheck.module.Program;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recognises code that is meant to throw, as in a test of that very failure. */
public final class Failures {
  private final Program program;

  public Failures(Program program) {
    this.program = program;
  }

  /**
   * Whether the code fails unless an effect throws, or is a closure that is run to see it throw.
   */
  public boolean isExpected(Flow flow, Effect effect) {
    if (effect.timing() == Timing.EXPECTED || flow.routes().mustThrow(effect.at())) {
      return true;
    }
    Routine lambda =
        Routines.isLambda(flow.routine()) ? program.source().routine(flow.routine()) : null;
    if (lambda == null
        || !(lambda.path().getParentPath().getLeaf() instanceof JCTree.JCMethodInvocation call
            && TreeInfo.symbol(call.meth).baseSymbol() instanceof MethodSymbol runner)) {
      return false;
    }
    Summary summary = program.summaries().of(runner);
    return summary != null
        && summary.effects().stream().anyMatch(run -> run.timing() == Timing.EXPECTED);
  }

  /** Whether a {@code catch} around the code that causes an effect names an exception. */
  public boolean isCaught(Effect effect, String exception) {
    for (Trace at = effect.where(); at != null; at = at.callee()) {
      if (isCaught(program.positions().path(at.origin()), exception)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a walk is ready for another thread's change, as one that starts over is. */
  public boolean survivesChange(Effect walk) {
    return isCaught(walk, "java.util.ConcurrentModificationException");
  }

  /** Whether a {@code catch} around some code names an exception. */
  public static boolean isCaught(@Nullable TreePath code, String exception) {
    for (Tree around : code == null ? List.<Tree>of() : code) {
      for (JCTree.JCCatch handler :
          around instanceof JCTree.JCTry attempt ? attempt.catchers : List.<JCTree.JCCatch>of()) {
        Type caught = handler.param.vartype.type;
        for (Type type :
            caught instanceof Type.UnionClassType union
                ? union.getAlternativeTypes()
                : List.of(caught)) {
          if (type.tsym.getQualifiedName().contentEquals(exception)) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
