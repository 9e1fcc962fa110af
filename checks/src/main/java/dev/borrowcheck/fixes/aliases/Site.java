package dev.borrowcheck.fixes.aliases;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.borrowcheck.fixes.copying.Copier;
import dev.borrowcheck.fixes.copying.Original;
import dev.borrowcheck.fixes.editing.Draft;
import dev.borrowcheck.fixes.editing.Expressions;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.Syntax;

/**
 * An expression whose value must be copied.
 *
 * @param replaced the expression, or the shallow copy of it that the new copy supersedes
 * @param instruction the one that takes the value
 */
public record Site(TreePath expression, TreePath replaced, Original original, int instruction) {
  public void copy(Draft draft) {
    Tree parent = replaced.getParentPath().getLeaf();
    // The type that 'var' infers from a copy may be too narrow for what is assigned later.
    NoFix.unless(
        !(parent instanceof VariableTree variable
            && !draft.file.isWritten(variable.getType())
            && Expressions.isReassigned(
                Syntax.member(replaced), NoFix.ifNull(Syntax.local(variable)))));
    String copy = new Copier(draft).copy(expression.getLeaf(), original);
    boolean needsParentheses =
        parent instanceof MemberSelectTree
            || parent instanceof MemberReferenceTree
            || parent instanceof ArrayAccessTree
            || ((parent instanceof ConditionalExpressionTree || parent instanceof TypeCastTree)
                && copy.contains(" ? "));
    draft.replace(replaced.getLeaf(), needsParentheses ? Expressions.primary(copy) : copy);
  }
}
