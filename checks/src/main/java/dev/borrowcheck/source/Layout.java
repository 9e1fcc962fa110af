package dev.borrowcheck.source;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.PatternTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a routine's tree shows and its control-flow graph does not: which monitors are held where
 * (the graph has no exit from one on a jump or throw), and which values patterns bind.
 */
final class Layout extends TreeScanner<@Nullable Void, @Nullable Void> {
  private final Tree routine;
  private final Map<Tree, Integer> monitors = new HashMap<>();
  private final Map<Tree, List<Tree>> patterns = new HashMap<>();
  private boolean synchronizes;
  private int held;

  Layout(Tree routine, int heldOnEntry) {
    this.routine = routine;
    this.held = heldOnEntry;
    scan(routine, null);
  }

  /** Whether a tree was written in the routine, rather than made up for the graph. */
  boolean isWritten(@Nullable Tree tree) {
    return monitors.containsKey(tree);
  }

  boolean hasSynchronizedBlocks() {
    return synchronizes;
  }

  int monitorsAt(Tree written) {
    return monitors.getOrDefault(written, 0);
  }

  /** The patterns that an expression is matched against. */
  List<Tree> patternsOf(Tree subject) {
    return patterns.getOrDefault(subject, List.of());
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
    if (tree == null) {
      return null;
    }
    monitors.put(tree, held);
    boolean hasOwnBody = tree instanceof ClassTree || tree instanceof LambdaExpressionTree;
    return hasOwnBody && !tree.equals(routine) ? null : super.scan(tree, null);
  }

  @Override
  public @Nullable Void visitSynchronized(SynchronizedTree tree, @Nullable Void unused) {
    synchronizes = true;
    scan(tree.getExpression(), null);
    held++;
    scan(tree.getBlock(), null);
    held--;
    return null;
  }

  @Override
  public @Nullable Void visitInstanceOf(InstanceOfTree tree, @Nullable Void unused) {
    match(tree.getExpression(), tree);
    return super.visitInstanceOf(tree, null);
  }

  @Override
  public @Nullable Void visitSwitch(SwitchTree tree, @Nullable Void unused) {
    for (CaseTree arm : tree.getCases()) {
      match(tree.getExpression(), arm);
    }
    return super.visitSwitch(tree, null);
  }

  @Override
  public @Nullable Void visitSwitchExpression(SwitchExpressionTree tree, @Nullable Void unused) {
    for (CaseTree arm : tree.getCases()) {
      match(tree.getExpression(), arm);
    }
    return super.visitSwitchExpression(tree, null);
  }

  private void match(ExpressionTree subject, Tree holder) {
    List<Tree> found = patternsIn(holder);
    if (!found.isEmpty()) {
      patterns
          .computeIfAbsent(TreeInfo.skipParens((JCTree) subject), key -> new ArrayList<>())
          .addAll(found);
    }
  }

  /** The patterns directly in a tree, found without naming tree types that Java 17 lacks. */
  static List<Tree> patternsIn(Tree holder) {
    List<Tree> found = new ArrayList<>();
    holder.accept(
        new TreeScanner<@Nullable Void, @Nullable Void>() {
          @Override
          public @Nullable Void scan(@Nullable Tree child, @Nullable Void unused) {
            if (child instanceof PatternTree) {
              found.add(child);
            } else if (child != null && child.getKind().name().equals("PATTERN_CASE_LABEL")) {
              found.addAll(patternsIn(child));
            }
            return null;
          }
        },
        null);
    return found;
  }
}
