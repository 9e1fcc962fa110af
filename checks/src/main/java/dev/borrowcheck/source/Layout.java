package dev.borrowcheck.source;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.PatternTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a routine's tree shows and its control-flow graph does not: which monitors are held where
 * (the graph has no exit from one on a jump or throw), and which values patterns bind.
 */
final class Layout extends com.sun.tools.javac.tree.TreeScanner {
  private final Tree routine;
  private final IdentityHashMap<Tree, Integer> monitors;
  private final Map<Tree, List<Tree>> patterns = new HashMap<>();
  private boolean synchronizes;
  private int held;

  Layout(Routine routine, int heldOnEntry) {
    this.routine = routine.tree();
    this.monitors = new IdentityHashMap<>(routine.size);
    this.held = heldOnEntry;
    scan((JCTree) this.routine);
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
    return patterns.isEmpty() ? List.of() : patterns.getOrDefault(subject, List.of());
  }

  @Override
  public void scan(@Nullable JCTree tree) {
    if (tree != null) {
      monitors.put(tree, held);
      boolean hasOwnBody = tree instanceof JCTree.JCClassDecl || tree instanceof JCTree.JCLambda;
      if (!hasOwnBody || tree.equals(routine)) {
        tree.accept(this);
      }
    }
  }

  @Override
  public void visitSynchronized(JCTree.JCSynchronized tree) {
    synchronizes = true;
    scan(tree.lock);
    held++;
    scan(tree.body);
    held--;
  }

  @Override
  public void visitTypeTest(JCTree.JCInstanceOf tree) {
    match(tree.expr, tree);
    super.visitTypeTest(tree);
  }

  @Override
  public void visitSwitch(JCTree.JCSwitch tree) {
    tree.cases.forEach(arm -> match(tree.selector, arm));
    super.visitSwitch(tree);
  }

  @Override
  public void visitSwitchExpression(JCTree.JCSwitchExpression tree) {
    tree.cases.forEach(arm -> match(tree.selector, arm));
    super.visitSwitchExpression(tree);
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
