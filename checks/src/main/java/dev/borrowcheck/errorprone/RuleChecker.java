package dev.borrowcheck.errorprone;

import com.google.errorprone.VisitorState;
import com.google.errorprone.bugpatterns.BugChecker;
import com.google.errorprone.matchers.Description;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import dev.borrowcheck.checks.Rule;

/**
 * Stands for one check in Error Prone. Which check reports a hazard depends on which others are on,
 * and Error Prone shows that only by calling them. So each signs in at the top of a file, and the
 * first to see a class reports for all.
 */
public abstract class RuleChecker extends BugChecker
    implements BugChecker.CompilationUnitTreeMatcher, BugChecker.ClassTreeMatcher {
  private static final long serialVersionUID = 1L;

  @Override
  public final Description matchCompilationUnit(CompilationUnitTree file, VisitorState state) {
    SharedRun.of(state.context).signIn(this);
    return Description.NO_MATCH;
  }

  @Override
  public final Description matchClass(ClassTree type, VisitorState state) {
    SharedRun.of(state.context).reportOnce(state);
    return Description.NO_MATCH;
  }

  static RuleChecker of(Rule rule) {
    try {
      return Class.forName(CheckerWriter.CHECKERS + "$" + rule.id())
          .asSubclass(RuleChecker.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("no checker for " + rule.id(), e);
    }
  }
}
