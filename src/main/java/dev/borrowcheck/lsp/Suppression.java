package dev.borrowcheck.lsp;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.borrowcheck.findings.Edit;
import dev.borrowcheck.findings.Finding;
import dev.borrowcheck.findings.Fix;
import dev.borrowcheck.text.Lines;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes {@code @SuppressWarnings} on the nearest method, field or class around a finding. */
final class Suppression {
  private record Declaration(Tree tree, ModifiersTree modifiers, CharSequence name) {}

  private final CompilationUnitTree unit;
  private final SourcePositions positions;
  private final String text;
  private final Lines lines;

  Suppression(Compiler.Attributed attributed, String text) {
    this.unit = attributed.unit();
    this.positions = Trees.instance(attributed.javac()).getSourcePositions();
    this.text = text;
    this.lines = new Lines(text);
  }

  Optional<Fix> of(Finding finding) {
    return around(finding.place().start())
        .map(
            declaration ->
                new Fix(
                    "Suppress " + finding.check() + " for '" + declaration.name() + "'",
                    List.of(edit(declaration, '"' + finding.check() + '"')),
                    List.of()));
  }

  private Edit edit(Declaration declaration, String check) {
    for (AnnotationTree annotation : declaration.modifiers().getAnnotations()) {
      if (annotation.getAnnotationType().toString().matches("(java\\.lang\\.)?SuppressWarnings")) {
        return merge(annotation, check);
      }
    }
    int start = start(declaration.tree());
    String before = text.substring(lines.start(lines.lineOf(start)), start);
    String gap = before.isBlank() ? "\n" + before : " ";
    return new Edit(start, start, "@SuppressWarnings(" + check + ")" + gap);
  }

  /** The annotation cannot be repeated, so the check joins its values. */
  private Edit merge(AnnotationTree annotation, String check) {
    if (annotation.getArguments().isEmpty()) {
      return replace(annotation, "@SuppressWarnings(" + check + ")");
    }
    ExpressionTree argument = annotation.getArguments().get(0);
    Tree value = argument instanceof AssignmentTree named ? named.getExpression() : argument;
    if (!(value instanceof NewArrayTree array)) {
      return replace(value, "{" + text.substring(start(value), end(value)) + ", " + check + "}");
    }
    List<? extends Tree> values = array.getInitializers();
    if (values.isEmpty()) {
      return replace(array, check);
    }
    int last = end(values.get(values.size() - 1));
    return new Edit(last, last, ", " + check);
  }

  private Optional<Declaration> around(int offset) {
    var finder =
        new TreeScanner<@Nullable Void, @Nullable Void>() {
          @Nullable Declaration innermost;

          @Override
          public @Nullable Void visitClass(ClassTree type, @Nullable Void unused) {
            if (!type.getSimpleName().isEmpty()) {
              offer(type, type.getModifiers(), type.getSimpleName());
            }
            for (Tree member : type.getMembers()) {
              if (member instanceof MethodTree method) {
                boolean constructor = method.getReturnType() == null;
                offer(
                    method,
                    method.getModifiers(),
                    constructor ? type.getSimpleName() : method.getName());
              } else if (member instanceof VariableTree field && !isComponent(type, field)) {
                offer(field, field.getModifiers(), field.getName());
              }
            }
            return super.visitClass(type, null);
          }

          /** What javac made up has no end, and so holds no offset. */
          private void offer(Tree tree, ModifiersTree modifiers, CharSequence name) {
            if (start(tree) <= offset && offset < end(tree)) {
              innermost = new Declaration(tree, modifiers, name);
            }
          }
        };
    finder.scan(unit, null);
    return Optional.ofNullable(finder.innermost);
  }

  private static boolean isComponent(ClassTree type, VariableTree field) {
    return type.getKind() == Tree.Kind.RECORD
        && !field.getModifiers().getFlags().contains(Modifier.STATIC);
  }

  private Edit replace(Tree tree, String replacement) {
    return new Edit(start(tree), end(tree), replacement);
  }

  private int start(Tree tree) {
    return (int) positions.getStartPosition(unit, tree);
  }

  private int end(Tree tree) {
    return (int) positions.getEndPosition(unit, tree);
  }
}
