package dev.borrowcheck.fixes;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Type;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.fixes.editing.Draft;
import dev.borrowcheck.fixes.editing.Expressions;
import dev.borrowcheck.fixes.editing.NoFix;
import dev.borrowcheck.fixes.editing.SourceFile;
import dev.borrowcheck.fixes.editing.Syntax;
import java.util.List;
import java.util.Objects;

/** Uses an object itself in place of its copy. */
final class DropCopyFix {
  private DropCopyFix() {}

  static Fix write(SourceFile file, Remedy.DropCopy remedy) {
    TreePath copy = Syntax.withCasts(file.path(remedy.flow().routine(), remedy.copy()));
    // These parentheses belong to the statement.
    NoFix.unless(
        !(copy.getLeaf() instanceof ParenthesizedTree
                && copy.getParentPath().getLeaf() instanceof SynchronizedTree)
            && !(copy.getParentPath().getLeaf() instanceof ExpressionStatementTree));
    List<? extends ExpressionTree> arguments = Syntax.arguments(remedy.copy());
    Tree original =
        arguments.isEmpty() ? NoFix.ifNull(Syntax.receiver(remedy.copy())) : arguments.get(0);
    Type wanted = Objects.requireNonNullElse(Syntax.expected(copy), Syntax.type(copy.getLeaf()));
    NoFix.unless(file.types.javac().isSubtype(Syntax.type(original), wanted));
    Draft draft = new Draft(file, copy);
    draft.replace(copy.getLeaf(), Expressions.primary(file.textOf(original)));
    return draft.finish("Remove the copy");
  }
}
